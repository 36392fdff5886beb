import type { Actor } from '@/db/actor'
import type { Todo } from '@/model/todo/todo'
import type { Change, Outcome } from './change'
import { changeTodo } from './change-todo'
import { continueSeries, takeBackSuccessor } from './series'

export function completeTodo(actor: Actor, id: string, versions?: number[]): Promise<Outcome> {
  return changeTodo(actor, id, complete, { versions, undoable: true })
}

export function reopenTodo(actor: Actor, id: string, versions?: number[]): Promise<Outcome> {
  return changeTodo(actor, id, reopen, { versions })
}

/** A repeat's next occurrence falls on none of the `skipped` dates. */
export async function complete(change: Change, todo: Todo, skipped?: string[]): Promise<Todo> {
  if (todo.completedAt !== null) return todo
  for (const subtask of await change.subtasksOf(todo)) {
    // Nobody is named, so one tick is one point on the scoreboard.
    if (subtask.completedAt === null) change.set(subtask, { completedAt: change.now, completedBy: null })
  }
  await continueSeries(change, todo, skipped)
  return change.set(todo, { completedAt: change.now, completedBy: change.actor.user.id })
}

export async function reopen(change: Change, todo: Todo): Promise<Todo> {
  if (todo.completedAt === null) return todo
  for (const subtask of await change.subtasksOf(todo)) {
    const wasCarried = subtask.completedAt === todo.completedAt && subtask.completedBy === null
    if (wasCarried) change.set(subtask, { completedAt: null })
  }
  await reopenAlone(change, todo)
  return reopenAbove(change, change.current(todo))
}

/** An open subtask would be hidden under a completed parent, so whatever puts one there ends with this. */
export async function reopenAbove(change: Change, todo: Todo): Promise<Todo> {
  if (todo.completedAt !== null || todo.deletedAt !== null) return todo
  for (const ancestor of await change.ancestorsOf(todo)) {
    if (ancestor.completedAt !== null) await reopenAlone(change, ancestor)
  }
  return change.current(todo)
}

async function reopenAlone(change: Change, todo: Todo): Promise<void> {
  await takeBackSuccessor(change, change.set(todo, { completedAt: null, completedBy: null }))
}

export async function hasOpenSubtasks(change: Change, todo: Todo): Promise<boolean> {
  return (await change.subtasksOf(todo)).some(({ completedAt }) => completedAt === null)
}
