import { addDays, daysBetween, isDate, type WallClock } from '../dates/calendar'
import { type Reminder, shiftedReminders } from '../todo/reminders'
import { shiftedStart } from '../todo/start'
import type { Todo } from '../todo/todo'
import { nextOccurrence } from './occurrences'

/** A repeat's step from one occurrence to the next, by the dates of its series. */
export interface Round {
  from: string
  to: string
  now: WallClock
}

type Schedule = Partial<Pick<Todo, 'dueDate' | 'repeat' | 'repeatStart' | 'movedFrom'>>

/**
 * When a subtask is due under its parent's next occurrence, or null if its own series is over. A plain
 * one keeps its distance from the parent, and one that repeats keeps to its own rule.
 */
export function subtaskSchedule(
  subtask: Todo,
  round: Round,
  { isSuccessor }: { isSuccessor: boolean },
): Schedule | null {
  const { dueDate, repeat, repeatStart, movedFrom } = subtask
  if (!dueDate) return {}
  const planned = movedFrom ?? dueDate
  if (!repeat) {
    const shifted = addDays(planned, daysBetween(round.from, round.to))
    return { dueDate: isDate(shifted) ? shifted : dueDate }
  }
  const wasTickedAhead = isSuccessor && planned > round.from && dueDate >= round.now.date
  if (wasTickedAhead || planned >= round.to) return { repeatStart, movedFrom }
  return nextOccurrence({ ...subtask, repeat, dueDate }, round.now.date, round.now.time)
}

/** A subtask's start keeps its distance from its own due date or, with none, from its parent's. */
export function subtaskStart(subtask: Todo, schedule: Schedule, round: Round): string | null {
  const { dueDate } = subtask
  if (!dueDate) return shiftedStart(subtask, round.from, round.to)
  return shiftedStart(subtask, dueDate, schedule.dueDate ?? dueDate)
}

/** So do its reminders at set moments. */
export function subtaskReminders(
  { reminders, dueDate }: Todo,
  schedule: Schedule,
  round: Round,
): Reminder[] | null {
  if (!dueDate) return shiftedReminders(reminders, round.from, round.to)
  return shiftedReminders(reminders, dueDate, schedule.dueDate ?? dueDate)
}
