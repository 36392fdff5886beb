import { href } from '@/http/routing/href'
import { closest, find } from '../dom'
import { post } from '../htmx/htmx'
import { todoIdOf } from './row'

// A drop target, such as a list in the sidebar or a day, holds the fields to post in its `data-drop`.

/** The target that an element is in. A row also belongs to the heading above it. */
export function dropTargetOf(element: Element | null): HTMLElement | null {
  let item: Element | null = closest(element, '.rows > li')
  while (item && !item.matches('.day')) item = item.previousElementSibling
  return closest(item, '[data-drop]') ?? closest(element, '[data-drop]')
}

export function dropOn(target: HTMLElement, row: HTMLElement): void {
  const form = find<HTMLFormElement>('form', row)
  const fields = Object.fromEntries(new URLSearchParams(target.dataset.drop))
  const route = fields.listId ? '/todos/:id' : '/todos/:id/reschedule'
  if (form) post(form, href(route, { id: todoIdOf(row) }), fields)
}
