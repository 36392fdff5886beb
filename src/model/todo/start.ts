import { addDays, daysBetween, isDate } from '../dates/calendar'
import type { Todo } from './todo'

/** Whether it is put off until a day that has not come. */
export const isLater = ({ startDate, completedAt }: Todo, today: string): boolean =>
  completedAt === null && startDate !== null && startDate > today

/** The day from which it is in Today. */
export const firstDayOf = ({ startDate, dueDate }: Todo): string | null => startDate ?? dueDate

export function isForToday(todo: Todo, today: string): boolean {
  const day = firstDayOf(todo)
  return day !== null && day <= today
}

/** Its start date, moved as far as from one day to another. */
export function shiftedStart({ startDate }: Todo, from: string, to: string): string | null {
  const shifted = startDate && addDays(startDate, daysBetween(from, to))
  return shifted && isDate(shifted) ? shifted : null
}

/** Its start date under a new due date. A repeat keeps its gap, and any other start gives way only if it must. */
export function startFollowing(todo: Todo, dueDate: string | null): string | null {
  if (!todo.startDate || !dueDate || !isDate(dueDate)) return todo.startDate
  if (todo.repeat && todo.dueDate) return shiftedStart(todo, todo.dueDate, dueDate)
  return todo.startDate > dueDate ? dueDate : todo.startDate
}
