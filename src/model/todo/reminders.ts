import { type Message, msg } from '@/i18n/message'
import { addDays, daysBetween, isDate, isTime } from '../dates/calendar'

/** `at` is `YYYY-MM-DDTHH:MM`, on each recipient's own clock. */
export type Reminder = { minutesBefore: number } | { at: string }

export const MAX_REMINDERS = 5
export const MAX_MINUTES_BEFORE = 366 * 24 * 60

/** Each of them once, in the order given. */
export const distinctReminders = (reminders: Reminder[]): Reminder[] => [
  ...new Map(reminders.map((reminder) => [JSON.stringify(reminder), reminder])).values(),
]

export function problemOfReminders(reminders: Reminder[]): Message | undefined {
  if (reminders.length > MAX_REMINDERS) return msg('refusals.reminders.tooMany', { count: MAX_REMINDERS })
  for (const reminder of reminders) {
    if ('at' in reminder) {
      if (!isMoment(reminder.at)) return msg('refusals.reminders.moment')
    } else if (!isMinutesBefore(reminder.minutesBefore)) {
      return msg('refusals.reminders.minutes', { most: MAX_MINUTES_BEFORE })
    }
  }
  return undefined
}

const isMoment = (at: string): boolean => isDate(at.slice(0, 10)) && at[10] === 'T' && isTime(at.slice(11))

const isMinutesBefore = (minutes: number): boolean =>
  Number.isInteger(minutes) && minutes >= 0 && minutes <= MAX_MINUTES_BEFORE

/** The same reminders, with each set moment moved as far as from one day to another. */
export function shiftedReminders(reminders: Reminder[] | null, from: string, to: string): Reminder[] | null {
  if (!reminders) return null
  return reminders.flatMap((reminder): Reminder[] => {
    if (!('at' in reminder)) return [reminder]
    const date = addDays(reminder.at.slice(0, 10), daysBetween(from, to))
    return isDate(date) ? [{ at: date + reminder.at.slice(10) }] : []
  })
}
