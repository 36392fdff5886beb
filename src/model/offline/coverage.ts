import type { View } from '../view'
import { PARTS, type Part } from './cut'
import type { Kept } from './freshen'

/** Whether the copy has every todo that a view would show, none of them being beyond a list's cut. */
export function holdsView(lists: Kept['lists'], view: View, isFirstPage: boolean): boolean {
  const shown = view.kind === 'list' ? [lists[view.listId]] : Object.values(lists)
  return shown.every((list) => partsShown(view, isFirstPage).every((part) => list?.edges[part] === 'end'))
}

/** The completed todos that a device keeps are enough for a first page. */
function partsShown({ kind }: View, isFirstPage: boolean): readonly Part[] {
  if (kind === 'today' || kind === 'upcoming') return ['due']
  if (kind === 'search' || !isFirstPage) return PARTS
  if (kind === 'todo') return ['subtasks']
  return kind === 'list' ? ['open'] : ['open', 'subtasks']
}
