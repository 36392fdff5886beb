import { find, findAll } from '../dom'
import { morphElement } from '../htmx/htmx'
import { changesHeight, postpone } from './linger'
import { ANY_ROW } from './row'
import { placeItems } from './sorted-swap'

// A morph holds rows as steady as the `place` swap does.

/** Lists of rows, and what can come and go above them. */
const STEADY = '.rows, #planner, #subtasks ul, #banners, #filters'

/** Says whether it has taken the element out of the morph's hands. */
export function morphSteadily(old: Element, incoming: Element): boolean {
  if (!(old instanceof HTMLElement && incoming instanceof HTMLElement && old.matches(STEADY))) return false
  if (old.matches('.rows[id]') && isKeyed(old) && isKeyed(incoming)) {
    morphList(old, incoming)
    return true
  }
  return postpone({
    old,
    incoming,
    shiftsRows: () =>
      find(ANY_ROW) !== null && (outline(old) !== outline(incoming) || changesHeight(old, incoming)),
    apply: () => morphElement(old, incoming),
  })
}

const isKeyed = (list: HTMLElement): boolean => !find(':scope > :not([id][data-key])', list)

/** What it holds, and in which order. */
const outline = (element: HTMLElement): string =>
  `${element.hidden} ${element.childElementCount} ${findAll('ul, li', element).map(({ id }) => id)}`

function morphList(old: HTMLElement, incoming: HTMLElement): void {
  // A row that has moved to another list on the page is not gone.
  const kept = new Set(findAll('li[id]', incoming.closest('body') ?? incoming).map(({ id }) => id))
  const gone = [...old.children].filter(({ id }) => !kept.has(id)).map(goneMarker)
  for (const { name, value } of incoming.attributes) old.setAttribute(name, value)
  for (const name of old.getAttributeNames()) if (!incoming.hasAttribute(name)) old.removeAttribute(name)
  placeItems(old, [...gone, ...incoming.children])
}

function goneMarker({ id }: Element): Element {
  const marker = Object.assign(document.createElement('li'), { id })
  marker.toggleAttribute('data-gone')
  return marker
}
