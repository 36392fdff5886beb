import { addDays, later } from '../dates/calendar'
import type { DateRange } from '../planner'
import { isOpen, type Todo } from '../todo/todo'
import { nextOccurrence, type Repeating } from './occurrences'
import { parseRule } from './rule'

/** A series that has to be followed one occurrence at a time is followed only this far. */
const MAX_STEPS = 400

/** Only the last occurrence makes another, so a past one that was reopened has no future. */
export function leadsSeries(todo: Todo): boolean {
  return todo.repeat !== null && todo.successorId === null && isOpen(todo)
}

/** The dates in a range that will follow a todo, if each occurrence is done on its day, or today if that is past. */
export function laterDates(todo: Todo, today: string, { first, last }: DateRange): string[] {
  const { repeat, dueDate } = todo
  if (!repeat || !dueDate || !leadsSeries(todo)) return []
  // With no count to use up, and no completion to count from, what comes before the range changes nothing.
  const canSkip = todo.repeatFrom === 'due' && !parseRule(repeat).count
  const earliest = canSkip && first > today ? addDays(first, -1) : today

  const dates: string[] = []
  let current: Repeating = { ...todo, repeat, dueDate }
  for (let step = 0; step < MAX_STEPS; step++) {
    const next = nextOccurrence(current, later(current.dueDate, earliest))
    if (!next || next.dueDate > last) break
    if (next.dueDate >= first) dates.push(next.dueDate)
    current = { ...next, repeatFrom: todo.repeatFrom }
  }
  return dates
}
