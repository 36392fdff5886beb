import { find, findAll } from '../dom'
import { onSwap } from '../htmx/htmx'
import { todoIdOf } from './row'

// Each row gets its Rename and Reschedule links from one template, so that the page need not carry fifty of each.

export function startRowShortcuts(): void {
  // A new page gets them before it goes in, so that it is laid out only once.
  onSwap('before', ({ page, isNavigation }) => page && isNavigation && addToAll(page))
  onSwap('after', () => addToAll(document))
  addToAll(document)
}

function addToAll(page: ParentNode): void {
  for (const row of findAll('.row', page)) addShortcuts(row, page)
}

export function addShortcuts(row: Element, page: ParentNode = document): void {
  const next = find(':scope > form > .delete', row)
  if (!next || find(':scope > form > .rename', row)) return
  const template = find<HTMLTemplateElement>('#row-shortcuts', page)
  if (!template) return
  const title = find('.tick', row)?.ariaLabel ?? ''
  const links = findAll('a', document.importNode(template.content, true))
  for (const link of links) {
    link.setAttribute('href', `${link.getAttribute('href')}`.replace('ID', todoIdOf(row)))
    link.ariaLabel = `${link.ariaLabel}`.replace('{}', () => title)
  }
  next.before(...links)
}
