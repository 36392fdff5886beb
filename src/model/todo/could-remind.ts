import { listOf, type Viewer } from '../viewer'
import type { Todo } from './todo'

/** Whether a todo has a reminder, past or to come, that is meant for this user. */
export function couldRemind(todo: Todo, viewer: Viewer): boolean {
  const { id, reminderMinutes } = viewer.user
  const isTheirs = todo.assigneeId ? todo.assigneeId === id : !listOf(viewer, todo.listId)?.muted
  if (!isTheirs || todo.completedAt !== null) return false
  if (!todo.reminders) return todo.dueTime !== null && reminderMinutes !== null
  return todo.reminders.some((reminder) => 'at' in reminder || todo.dueDate !== null)
}
