import { nestedRowId, rowId } from '@views/todos/row'
import { actorOf, type Ctx, header } from '@/http/context'
import { isHtmx } from '@/http/request/htmx'
import { loadViewer } from '@/lists/viewer'
import { compareCursors } from '@/model/todo/cursor'
import { cursorOf, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import type { View } from '@/model/view'
import type { Outcome } from '@/todos/change'
import { pageOf } from '@/todos/paging'

/** A browser with no script. Programs do not ask for HTML by name, and get an address with no fragment. */
export const isPlainBrowser = (c: Ctx): boolean => !isHtmx(c) && /text\/html/.test(header(c, 'accept') ?? '')

/**
 * The address of a view, scrolled to where a todo was changed. A row that was only moved or edited is followed.
 * One that was ticked, or has left the page, gives way to the row that takes its place.
 */
export async function atRow(
  c: Ctx,
  here: string,
  view: View,
  { steps }: Outcome<unknown>,
  todo: Todo,
): Promise<string> {
  const step = steps.find(({ id }) => id === todo.id)
  const before = step ? step.before : todo
  if (!before) return here
  if (before.parentId && view.kind === 'list') {
    return `${here}#${todo.deletedAt ? rowId(before.parentId) : nestedRowId(todo.id)}`
  }
  if (before.parentId && view.unfolded?.includes(before.parentId)) return `${here}#${rowId(before.parentId)}`

  const actor = actorOf(c)
  const viewer = await loadViewer(actor)
  const after = new URLSearchParams(here.split('?')[1]).get('after') ?? undefined
  const { todos } = await pageOf(actor, viewer, view, { after })
  const fields = sortFields(view, viewer)
  const place = cursorOf(before, fields)
  const itself = todos.find(({ id, completedAt }) => id === todo.id && !completedAt === !before.completedAt)
  const row =
    itself ?? todos.find((other) => compareCursors(cursorOf(other, fields), place) >= 0) ?? todos.at(-1)
  return row ? `${here}#${rowId(row.id)}` : here
}
