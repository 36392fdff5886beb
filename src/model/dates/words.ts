import { type CalendarName, type DateValue, msg, type Text, type TimeValue } from '@/i18n/message'
import type { DateOrder, TimeFormat } from '../user'
import { dateParts, daysBetween, twoDigits, weekday } from './calendar'

const HALF_A_YEAR = 183
const LEAP_YEAR = 2024

/** 0 is Sunday, as `weekday()` counts. */
export const weekdayName = (day: number): CalendarName => ({ weekday: day, style: 'long' })

/** "Tomorrow", "Friday", "1 Jan" or "1 Jan 2031". */
export function dayInWords(date: string, today: string, dateOrder: DateOrder): Text {
  const ahead = daysBetween(today, date)
  if (ahead === -1) return msg('dates.yesterday')
  if (ahead === 0) return msg('dates.today')
  if (ahead === 1) return msg('dates.tomorrow')
  if (ahead > 1 && ahead < 7) return msg('dates.comingWeekday', { weekday: weekdayName(weekday(date)) })
  return shortDate(date, today, dateOrder)
}

/** As `dayInWords`, for the middle of a phrase: "starts tomorrow". */
export function dayInPhrase(date: string, today: string, dateOrder: DateOrder): Text {
  const ahead = daysBetween(today, date)
  if (ahead === -1) return msg('dates.inPhrase.yesterday')
  if (ahead === 0) return msg('dates.inPhrase.today')
  if (ahead === 1) return msg('dates.inPhrase.tomorrow')
  if (ahead > 1 && ahead < 7)
    return msg('dates.inPhrase.comingWeekday', { weekday: weekdayName(weekday(date)) })
  return shortDate(date, today, dateOrder)
}

/** "Fri 25 Dec" or "Fri, Dec 25". */
export function longDay(date: string, today: string, order: DateOrder): DateValue {
  return { date, order, style: isYearObvious(date, today) ? 'weekdayDayMonth' : 'weekdayFull' }
}

/** "25 Dec 2026" or "Dec 25, 2026". */
export const fullDate = (date: string, order: DateOrder): DateValue => ({ date, order, style: 'full' })

export function dayAndMonth(day: number, month: number, order: DateOrder): DateValue {
  const date = `${LEAP_YEAR}-${twoDigits(month)}-${twoDigits(day)}`
  return { date, order, style: 'dayMonth' }
}

/** "19:00" or "7:00 pm". */
export const timeInWords = (time: string, clock: TimeFormat): TimeValue => ({ time, clock })

/** "Tomorrow, 19:00", or the day alone if there is no time. */
export function withTime(day: Text, time: string | null, timeFormat: TimeFormat): Text {
  return time ? msg('dates.withTime', { day, time: timeInWords(time, timeFormat) }) : day
}

export function shortDate(date: string, today: string, order: DateOrder): DateValue {
  return { date, order, style: isYearObvious(date, today) ? 'dayMonth' : 'full' }
}

function isYearObvious(date: string, today: string): boolean {
  const isThisYear = dateParts(date).year === dateParts(today).year
  return isThisYear || (date > today && daysBetween(today, date) <= HALF_A_YEAR)
}
