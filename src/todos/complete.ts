import type { Actor } from '@/db/actor'
import { addDays, daysBetween, isDate } from '@/model/dates'
import { newId } from '@/model/ids'
import { canEdit } from '@/model/list'
import { nextOccurrence } from '@/model/repeat/occurrences'
import { blankTodo, type Todo } from '@/model/todo'
import { listOf } from '@/model/viewer'
import type { Change, Outcome } from './change'
import { changeTodo } from './change-todo'
import { todosWithIds } from './find'

export function completeTodo(actor: Actor, id: string, versions?: number[]): Promise<Outcome> {
  return changeTodo(actor, id, complete, { versions, undoable: true })
}

export function reopenTodo(actor: Actor, id: string, versions?: number[]): Promise<Outcome> {
  return changeTodo(actor, id, reopen, { versions })
}

export async function complete(change: Change, todo: Todo): Promise<Todo> {
  if (todo.completedAt !== null) return todo
  const subtasks = await change.subtasksOf(todo)
  for (const subtask of subtasks) {
    // Nobody is named, so one tick is one point on the scoreboard.
    if (subtask.completedAt === null) change.set(subtask, { completedAt: change.now, completedBy: null })
  }
  const successorId = todo.successorId ?? addSuccessor(change, todo, subtasks)
  return change.set(todo, { completedAt: change.now, completedBy: change.actor.user.id, successorId })
}

export async function reopen(change: Change, todo: Todo): Promise<Todo> {
  if (todo.completedAt === null) return todo
  for (const subtask of await change.subtasksOf(todo)) {
    const wasCarried = subtask.completedAt === todo.completedAt && subtask.completedBy === null
    if (wasCarried) change.set(subtask, { completedAt: null })
  }
  const successorId = todo.successorId && (await takeBack(change, todo.successorId))
  return change.set(todo, { completedAt: null, completedBy: null, successorId })
}

export function addSuccessor(change: Change, todo: Todo, subtasks: Todo[]): string | null {
  const { repeat, dueDate } = todo
  const next = repeat && dueDate && nextOccurrence({ ...todo, repeat, dueDate }, change.actor.today)
  if (!next) return null

  const successor = change.add({ ...freshCopy(change, todo), ...next })
  const copies = new Map([[todo.id, successor.id]])
  const days = daysBetween(dueDate, next.dueDate)
  // A repeating subtask that is done has a successor of its own, and one copy is enough.
  for (const subtask of subtasks.filter(({ successorId }) => successorId === null)) {
    const parentId = copies.get(subtask.parentId ?? '')
    if (!parentId) continue
    const shifted = subtask.dueDate && addDays(subtask.dueDate, days)
    const dueDate = shifted && isDate(shifted) ? shifted : subtask.dueDate
    copies.set(subtask.id, change.add({ ...freshCopy(change, subtask), parentId, dueDate }).id)
  }
  return successor.id
}

function freshCopy(change: Change, todo: Todo): Todo {
  const { title, notes, dueDate, dueTime, repeat, repeatFrom, priority, tags, parentId, assigneeId, order } =
    todo
  const content = { title, notes, dueDate, dueTime, repeat, repeatFrom, priority, tags }
  return { ...blankTodo(newId(), todo.listId, change.now), ...content, parentId, assigneeId, order }
}

/** Returns the successor's id if it stays, so that completing again does not make a second. */
async function takeBack(change: Change, successorId: string): Promise<string | null> {
  const [successor] = (await todosWithIds(change.tx, [successorId])).map((todo) => change.current(todo))
  if (successor?.deletedAt !== null) return null
  if (!canEdit(listOf(change, successor.listId))) return successorId
  const family = [successor, ...(await change.subtasksOf(successor, { trashedToo: true }))]
  const untouched = family.every((todo) => todo.version === 1 && todo.createdAt === successor.createdAt)
  if (!untouched) return successorId
  for (const todo of family) change.destroy(todo)
  return null
}
