import { addDays } from '@/model/dates/calendar'
import { dueIn, dueInWords, readInstant, readMoment } from '@/model/dates/moments'
import type { Reminder } from '@/model/todo/reminders'
import { type Draft, keepInNotes, NOT_A_DATE } from './draft'

/** From this time in UTC, a midnight is that of a zone to the east, where the next day begins. */
const FIRST_EASTERN_MIDNIGHT = '10:15'

/** Null for zero, which apps write for no date. */
export function fromEpoch(milliseconds: number | null): string | null {
  return milliseconds ? new Date(milliseconds).toJSON() : null
}

/** An instant on the user's clock. What is no date is handed on as written, and ends up in the notes. */
export function dueAt(instant: string | null, timeZone: string): Pick<Draft, 'dueDate' | 'dueTime'> {
  const moment = readMoment(instant ?? '')
  return moment ? dueIn(moment, timeZone) : { dueDate: instant }
}

/** What is no date is kept in the notes, under `label`. */
export function instantOrNote(
  draft: Draft,
  label: string,
  text: string | undefined,
  timeZone: string,
): string | null {
  const instant = readInstant(text, timeZone)
  if (!instant) keepInNotes(draft, label, text, NOT_A_DATE)
  return instant
}

export function instantInWords(instant: string | null, timeZone: string): string | null {
  const moment = readMoment(instant ?? '')
  return moment ? dueInWords(dueIn(moment, timeZone)) : instant
}

export function reminderAt(instant: string | null, timeZone: string): Reminder[] {
  const { dueDate, dueTime } = dueAt(instant, timeZone)
  return dueDate && dueTime ? [{ at: `${dueDate}T${dueTime}` }] : []
}

/** The day that an app stored as its first instant, in a zone that need not be the user's. */
export function dayStartingAt(instant: string | null, timeZone: string): string | null {
  const moment = readMoment(instant ?? '')
  if (!moment) return instant
  if (moment.offset !== 0) return moment.date
  const local = dueIn(moment, timeZone)
  if (local.dueTime === '00:00') return local.dueDate
  return (moment.time ?? '') < FIRST_EASTERN_MIDNIGHT ? moment.date : addDays(moment.date, 1)
}
