import { instantAt } from '../dates/zones'
import { isOpen, type Todo } from './todo'

const MINUTE = 60_000
const TIME_OF_AN_UNTIMED_TODO = '09:00'

/** In minutes. */
export const DEFAULT_SNOOZE = 60
export const LONGEST_SNOOZE = 7 * 1440

/** A member of a todo's list. */
export interface Recipient {
  userId: string
  timeZone: string
  reminderMinutes: number | null
  muted: boolean
}

/** One reminder of one todo, on one user's clock. */
export interface Alarm {
  /** The same in every time zone, and different once the todo is due at another time. */
  key: string
  at: string
}

export const snoozeKey = ({ dueDate, dueTime }: Todo): string => `snooze ${dueDate} ${dueTime}`

/** Past ones too. */
export function alarmsOf(todo: Todo, recipient: Recipient): Alarm[] {
  const { userId, timeZone, reminderMinutes, muted } = recipient
  const isTheirs = todo.assigneeId ? todo.assigneeId === userId : !muted
  if (!isOpen(todo) || !isTheirs) return []

  const byDefault = todo.dueTime && reminderMinutes !== null ? [{ minutesBefore: reminderMinutes }] : []
  return (todo.reminders ?? byDefault).flatMap((reminder) => {
    if ('at' in reminder) {
      const clock = { date: reminder.at.slice(0, 10), time: reminder.at.slice(11) }
      return alarmAt(reminder.at, instantAt(clock, timeZone).getTime())
    }
    if (!todo.dueDate) return []
    const due = { date: todo.dueDate, time: todo.dueTime ?? TIME_OF_AN_UNTIMED_TODO }
    const instant = instantAt(due, timeZone).getTime() - reminder.minutesBefore * MINUTE
    return alarmAt(`${reminder.minutesBefore} before ${due.date}T${due.time}`, instant)
  })
}

/** At the very ends of the calendar, an instant has no text that sorts. */
function alarmAt(key: string, instant: number): Alarm[] {
  const at = new Date(instant).toJSON()
  return /^\d{4}-/.test(at) ? [{ key, at }] : []
}
