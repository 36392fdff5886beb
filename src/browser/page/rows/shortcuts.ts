import { find, findAll } from '../dom'
import { activate, onSwap } from '../htmx/htmx'
import { todoIdOf } from './row'

// Each row gets its Rename and Reschedule links from one template, so that the page need not carry fifty of each.

export function startRowShortcuts(): void {
  const addToAll = (): void => {
    for (const row of findAll('.row')) addShortcuts(row).forEach(activate)
  }
  onSwap('after', addToAll)
  addToAll()
}

/** Returns the links that it added. */
export function addShortcuts(row: Element): HTMLElement[] {
  const next = find(':scope > form > .delete', row)
  const template = find<HTMLTemplateElement>('#row-shortcuts')
  if (!next || !template || find(':scope > form > .rename', row)) return []
  const title = find('.tick', row)?.ariaLabel ?? ''
  const links = findAll('a', document.importNode(template.content, true))
  for (const link of links) {
    link.setAttribute('href', `${link.getAttribute('href')}`.replace('ID', todoIdOf(row)))
    link.ariaLabel = `${link.ariaLabel}`.replace('{}', () => title)
  }
  next.before(...links)
  return links
}
