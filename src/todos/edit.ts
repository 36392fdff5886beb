import type { Actor } from '@/db/actor'
import { withContent } from '@/model/content'
import { Conflict } from '@/model/errors'
import { merge } from '@/model/merge'
import { checkedOrder } from '@/model/order'
import type { Todo, TodoEdit } from '@/model/todo'
import type { Change, Outcome } from './change'
import { changeTodo } from './change-todo'
import { complete, reopen } from './complete'
import { checkAssignee, relocate } from './place'

export interface Expected {
  /** The fields as the user saw them. Someone else's change to a field that the user also changed is a conflict. */
  base?: TodoEdit
  /** The todo must be at one of these versions. */
  versions?: number[]
}

export function editTodo(
  actor: Actor,
  id: string,
  edit: TodoEdit,
  { base, versions }: Expected = {},
): Promise<Outcome> {
  const undoable = Object.keys(edit).some((field) => field !== 'title')
  return changeTodo(actor, id, (change, todo) => applyEdit(change, todo, edit, base), { versions, undoable })
}

export async function applyEdit(
  change: Change,
  todo: Todo,
  wanted: TodoEdit,
  base?: TodoEdit,
): Promise<Todo> {
  const { edit, conflicts } = merge(todo, wanted, base)
  if (conflicts.length > 0)
    throw new Conflict('Someone else changed this while you were editing it.', conflicts)

  let edited = change.set(todo, withContent(todo, edit, change.actor.today))
  if (edit.listId !== undefined || edit.parentId !== undefined) edited = await relocate(change, edited, edit)
  if (edit.order !== undefined) edited = change.set(todo, { order: checkedOrder(edit.order) })
  if (edit.assigneeId !== undefined) {
    await checkAssignee(change, edited.listId, edit.assigneeId)
    edited = change.set(todo, { assigneeId: edit.assigneeId })
  }
  if (edit.completed === undefined) return edited
  return edit.completed ? complete(change, edited) : reopen(change, edited)
}
