import type { Actor } from '@/db/actor'
import type { Todo } from '@/model/todo/todo'
import type { Change, Outcome } from './change'
import { changeTodo } from './change-todo'
import { reopenAbove } from './complete'
import { depthOf, fitsBelow } from './move'
import { reclaimLead } from './series'

export function trashTodo(actor: Actor, id: string, versions?: number[]): Promise<Outcome> {
  return changeTodo(actor, id, trash, { versions, trashedToo: true, undoable: true })
}

export function restoreTodo(actor: Actor, id: string, versions?: number[]): Promise<Outcome> {
  return changeTodo(actor, id, restore, { versions, trashedToo: true })
}

export async function trash(change: Change, todo: Todo): Promise<Todo> {
  if (todo.deletedAt !== null) return todo
  const deleted = { deletedAt: change.actor.now.getTime(), deletedWith: todo.id }
  const subtasks = await change.subtasksOf(todo)
  const trashed = change.set(todo, deleted)
  for (const subtask of subtasks) change.set(subtask, deleted)
  return trashed
}

/** Brings back the subtasks that went with it, and not those that were deleted before. */
export async function restore(change: Change, todo: Todo): Promise<Todo> {
  if (todo.deletedAt === null) return todo
  const everyBelow = await change.subtasksOf(todo, { trashedToo: true })
  const subtasks = everyBelow.filter((subtask) => subtask.deletedWith === todo.deletedWith)
  const [parent] = todo.parentId ? await change.find([todo.parentId]) : []
  const hasParent =
    parent?.deletedAt === null &&
    parent.listId === todo.listId &&
    fitsBelow(await depthOf(change, parent), todo, subtasks)

  const back = { deletedAt: null, deletedWith: null }
  const restored = change.set(todo, { ...back, parentId: hasParent ? parent.id : null })
  for (const subtask of subtasks) change.set(subtask, back)
  await reclaimLead(change, restored)
  return reopenAbove(change, change.current(todo))
}
