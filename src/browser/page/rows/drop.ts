import { href } from '@/http/routing/href'
import { closest, find, findAll } from '../dom'
import { post } from '../htmx/htmx'
import { isMovable } from './move'
import { todoIdOf } from './row'

// A drop target, such as a list in the sidebar, a day or a section, holds the fields to post in its `data-drop`.

/** The target that an element is in. A row also belongs to the heading above it. */
export function dropTargetOf(element: Element | null): HTMLElement | null {
  let item: Element | null = closest(element, '.rows > li')
  while (item && !item.matches('.day, [data-drop]')) item = item.previousElementSibling
  return closest(item, '[data-drop]') ?? closest(element, '[data-drop]')
}

export function dropOn(target: HTMLElement, row: HTMLElement): void {
  const form = find<HTMLFormElement>('form', row)
  const fields = Object.fromEntries(new URLSearchParams(target.dataset.drop))
  const route = fields.listId || 'sectionId' in fields ? '/todos/:id' : '/todos/:id/reschedule'
  if (form) post(form, href(route, { id: todoIdOf(row) }), fields)
}

/** A place beside an open todo of another section. */
export interface Slot {
  row: HTMLElement
  side: 'before' | 'after'
}

const OPEN_ROW = '[data-sortable] > .row[data-key^="0_"]'

/** The room below a column's rows stands for its end. */
export function slotAt(under: Element | null, y: number, dragged: HTMLElement): Slot | undefined {
  if (!isMovable(dragged) || !dragged.matches(OPEN_ROW)) return undefined
  const row = under?.matches('.column > .rows') ? findAll(OPEN_ROW, under).at(-1) : closest(under, OPEN_ROW)
  if (!row || arePeers(row, dragged)) return undefined
  const { top, height } = row.getBoundingClientRect()
  return { row, side: y < top + height / 2 ? 'before' : 'after' }
}

/** Open and completed todos are ordered apart, as are sections. A key says which, ahead of the order and the id. */
export function arePeers(row: HTMLElement, other: HTMLElement): boolean {
  const groupOf = ({ dataset }: HTMLElement): string => `${dataset.key?.split('_').slice(0, -2)}`
  return row.parentElement === other.parentElement && groupOf(row) === groupOf(other)
}
