import { type Message, msg, type Text } from '@/i18n/message'
import { fullDate, withTime } from '../dates/words'
import type { Settings } from '../user'
import type { Reminder } from './reminders'

/** In the largest unit that holds it whole. */
export function minutesInWords(minutes: number): Message {
  if (minutes === 0) return msg('reminders.atTheTime')
  if (minutes % 1440 === 0) return msg('reminders.before.days', { count: minutes / 1440 })
  if (minutes % 60 === 0) return msg('reminders.before.hours', { count: minutes / 60 })
  return msg('reminders.before.minutes', { count: minutes })
}

export function reminderInWords(reminder: Reminder, { dateOrder, timeFormat }: Settings): Text {
  if (!('at' in reminder)) return minutesInWords(reminder.minutesBefore)
  return withTime(fullDate(reminder.at.slice(0, 10), dateOrder), reminder.at.slice(11), timeFormat)
}

/** Short enough for a chip. */
export function remindersInWords([first, ...others]: Reminder[], user: Settings): Text {
  if (!first) return msg('reminders.none')
  const words = reminderInWords(first, user)
  return others.length > 0 ? msg('reminders.andMore', { first: words, more: others.length }) : words
}
