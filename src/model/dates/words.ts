import { type CalendarName, type Message, msg } from '@/i18n/message'
import type { DateOrder, TimeFormat } from '../user'
import { dateParts, daysBetween, weekday } from './calendar'

const HALF_A_YEAR = 183

/** 0 is Sunday, as `weekday()` counts. */
export const weekdayName = (day: number): CalendarName => ({ weekday: day, style: 'long' })
export const monthName = (month: number): CalendarName => ({ month, style: 'long' })

/** "Tomorrow", "Friday", "1 Jan" or "1 Jan 2031". */
export function dayInWords(date: string, today: string, dateOrder: DateOrder): Message {
  const ahead = daysBetween(today, date)
  if (ahead === -1) return msg('dates.yesterday')
  if (ahead === 0) return msg('dates.today')
  if (ahead === 1) return msg('dates.tomorrow')
  if (ahead > 1 && ahead < 7) return msg('dates.comingWeekday', { weekday: weekdayName(weekday(date)) })
  return shortDate(date, today, dateOrder)
}

/** As `dayInWords`, for the middle of a phrase: "starts tomorrow". */
export function dayInPhrase(date: string, today: string, dateOrder: DateOrder): Message {
  const ahead = daysBetween(today, date)
  if (ahead === -1) return msg('dates.inPhrase.yesterday')
  if (ahead === 0) return msg('dates.inPhrase.today')
  if (ahead === 1) return msg('dates.inPhrase.tomorrow')
  return dayInWords(date, today, dateOrder)
}

/** "Fri 25 Dec" or "Fri, Dec 25". */
export function longDay(date: string, today: string, dateOrder: DateOrder): Message {
  return msg(`dates.withWeekday.${dateOrder}`, {
    weekday: { weekday: weekday(date), style: 'short' },
    date: shortDate(date, today, dateOrder),
  })
}

/** "25 Dec 2026" or "Dec 25, 2026". */
export function fullDate(date: string, dateOrder: DateOrder): Message {
  const { year, month, day } = dateParts(date)
  return msg(`dates.full.${dateOrder}`, { day, month: { month, style: 'short' }, year: String(year) })
}

export function dayAndMonth(day: number, month: number, dateOrder: DateOrder): Message {
  return msg(`dates.dayAndMonth.${dateOrder}`, { day, month: { month, style: 'short' } })
}

/** "19:00" or "7:00 pm". */
export function timeInWords(time: string, timeFormat: TimeFormat): Message {
  const [hour, minute] = [time.slice(0, 2), time.slice(3)]
  if (timeFormat === '24h') return msg('dates.time', { hour, minute })
  return msg(Number(hour) < 12 ? 'dates.timeAm' : 'dates.timePm', { hour: Number(hour) % 12 || 12, minute })
}

/** "Tomorrow, 19:00", or the day alone if there is no time. */
export function withTime(day: Message, time: string | null, timeFormat: TimeFormat): Message {
  return time ? msg('dates.withTime', { day, time: timeInWords(time, timeFormat) }) : day
}

export function shortDate(date: string, today: string, dateOrder: DateOrder): Message {
  const { year, month, day } = dateParts(date)
  const yearIsObvious =
    year === dateParts(today).year || (date > today && daysBetween(today, date) <= HALF_A_YEAR)
  return yearIsObvious ? dayAndMonth(day, month, dateOrder) : fullDate(date, dateOrder)
}
