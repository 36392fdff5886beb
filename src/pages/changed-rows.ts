import type { ChangesProps } from '@views/todos/changes'
import type { Actor } from '@/db/actor'
import type { TodoUpdate } from '@/model/change-event'
import { unfoldedAmong } from '@/model/unfolded'
import type { View } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import { findTodo } from '@/todos/find'
import { relativesOf } from '@/todos/paging'

/** All that the rows of some changed todos show. An unfolded subtask is part of its parent's row. */
export async function changedRows(
  actor: Actor,
  viewer: Viewer,
  view: View,
  changes: TodoUpdate[],
): Promise<Pick<ChangesProps, 'todos' | 'relatives'>> {
  const todos = [...changes]
  for (const id of unfoldedAmong(view.unfolded, changes)) {
    const parent = changes.some((change) => change.id === id) ? undefined : await findTodo(actor, id)
    if (parent) todos.push({ id, from: parent.listId, todo: parent })
  }
  const existing = todos.flatMap(({ todo }) => todo ?? [])
  return { todos, relatives: await relativesOf(actor, viewer, view, existing) }
}
