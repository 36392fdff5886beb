import { isDate } from '@/model/dates/calendar'
import { type Due, readInstant } from '@/model/dates/moments'
import { distinctReminders, MAX_REMINDERS, problemOfReminders, type Reminder } from '@/model/todo/reminders'
import type { Dates } from './dates'
import { type Component, first, parameter, textOf } from './lines'
import { type Line, stamp } from './text'
import type { CalendarTimes } from './times'

/** Says that the alarms are all the reminders there are, so that none means none and not the user's default. */
export const REMINDERS_MARK = 'X-TICKBOX-REMINDERS'
/** On a set moment that Tickbox wrote, which stays one even if the todo is due just then. */
const FIXED_MARK = 'X-TICKBOX-FIXED'

const OFFSET =
  /^([+-]?)P(?=.*\d)(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,7})M)?(?:(\d{1,9})S)?)?$/i
const MINUTE = 60_000
/** Where Tickbox counts from on a day with no time. */
const MORNING = { time: '09:00', minutes: 540 }

export const alarmsIn = (todo: Component): Component[] =>
  todo.components.filter(({ name }) => name === 'VALARM')

export function remindersOf(todo: Component, dates: Dates, times: CalendarTimes): Reminder[] | null {
  const found = alarmsIn(todo).flatMap((alarm) => reminderOf(alarm, dates, times) ?? [])
  if (found.length === 0) return first(todo, REMINDERS_MARK) ? [] : null
  return distinctReminders(found).slice(0, MAX_REMINDERS)
}

/** Null for an alarm that Tickbox has no reminder for, such as one at a place or after the due time. */
export function reminderOf(alarm: Component, dates: Dates, times: CalendarTimes): Reminder | null {
  const trigger = first(alarm, 'TRIGGER')
  const isAtPlace =
    first(alarm, 'X-APPLE-PROXIMITY') ??
    first(alarm, 'PROXIMITY') ??
    first(alarm, 'X-APPLE-STRUCTURED-LOCATION')
  if (!trigger || isAtPlace || textOf(alarm, 'ACTION').toUpperCase() === 'NONE') return null

  const minutes = minutesIn(trigger.value.trim())
  const reminder =
    minutes === null
      ? absolute(times.due(trigger, alarm), first(alarm, FIXED_MARK) ? null : dates.due)
      : relative(minutes, parameter(trigger, 'RELATED').toUpperCase() === 'END', dates)
  return reminder && !problemOfReminders([reminder]) ? reminder : null
}

/** Apple writes "at the due time" as a set moment. */
function absolute(moment: Due | null, due: Due | null): Reminder | null {
  if (!moment?.dueTime) return null
  if (moment.dueDate === due?.dueDate && moment.dueTime === due.dueTime) return { minutesBefore: 0 }
  return { at: `${moment.dueDate}T${moment.dueTime}` }
}

function relative(minutes: number, isFromDue: boolean, { due, start, isMirrored }: Dates): Reminder | null {
  const from = isFromDue || isMirrored ? due : (start ?? due)
  // "Nine hours after" a whole day is how some clients say nine in the morning.
  const offset = from && !from.dueTime && minutes > 0 ? minutes - MORNING.minutes : minutes
  return from && from !== due ? { at: clockAfter(from, offset) } : { minutesBefore: 0 - offset }
}

export function minutesIn(duration: string): number | null {
  const parts = OFFSET.exec(duration)
  if (!parts) return null
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = parts
    .slice(2)
    .map((part) => Number(part ?? 0))
  const length = ((weeks * 7 + days) * 24 + hours) * 60 + minutes + Math.floor(seconds / 60)
  return parts[1] === '-' ? -length : length
}

const millisecondsOf = ({ dueDate, dueTime }: Due): number =>
  Date.parse(`${dueDate}T${dueTime ?? MORNING.time}Z`)

const clockAfter = (from: Due, minutes: number): string =>
  new Date(millisecondsOf(from) + minutes * MINUTE).toISOString().slice(0, 16)

/** A set moment's trigger, moved as far as the due date has. Null for any other alarm. */
export function shiftedTrigger(alarm: Component, from: Due, to: Due, times: CalendarTimes): Line {
  const moment = times.due(first(alarm, 'TRIGGER'), alarm)
  if (!moment?.dueTime || !isDate(moment.dueDate) || !reminderOf(alarm, NO_DATES, times)) return null
  const at = clockAfter(moment, (millisecondsOf(to) - millisecondsOf(from)) / MINUTE)
  return isDate(at.slice(0, 10)) && triggerAt(at, times.timeZone)
}

const NO_DATES: Dates = { due: null, start: null, isMirrored: false, startDate: null }

const triggerAt = (at: string, timeZone: string): string =>
  `TRIGGER;VALUE=DATE-TIME:${stamp(readInstant(at, timeZone) ?? '')}`

export const TRIGGER_NAMES = ['TRIGGER', FIXED_MARK]

export function triggerLines(reminder: Reminder, timeZone: string): Line[] {
  if ('at' in reminder) return [triggerAt(reminder.at, timeZone), `${FIXED_MARK}:TRUE`]
  const { minutesBefore } = reminder
  return [`TRIGGER;RELATED=END:${minutesBefore === 0 ? 'PT0S' : `-PT${minutesBefore}M`}`]
}

/** What stands between BEGIN and END. `summary` is escaped already. */
export const alarmLines = (reminder: Reminder, summary: string, timeZone: string): Line[] => [
  'ACTION:DISPLAY',
  `DESCRIPTION:${summary}`,
  ...triggerLines(reminder, timeZone),
]

/** RFC 5545 allows no alarm that counts from a due date which is not there. */
export const canRing = (reminder: Reminder, dueDate: string | null): boolean =>
  'at' in reminder || dueDate !== null

export const isSameReminder = (one: Reminder | null, other: Reminder | null): boolean =>
  JSON.stringify(one) === JSON.stringify(other)

export const areSameReminders = (some: Reminder[], others: Reminder[]): boolean =>
  some.length === others.length && some.every((one) => others.some((other) => isSameReminder(one, other)))
