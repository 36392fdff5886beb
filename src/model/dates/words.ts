import type { DateOrder, TimeFormat } from '../user'
import { dateParts, daysBetween, weekday } from './calendar'

/** Indexed as `weekday()` counts: 0 is Sunday. */
export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']

export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
]

const NEAR_DAYS = ['Yesterday', 'Today', 'Tomorrow']
const HALF_A_YEAR = 183

export const weekdayName = (day: number): string => WEEKDAYS[day] ?? ''
export const monthName = (month: number): string => MONTHS[month - 1] ?? ''

/** "Tomorrow", "Friday", "1 Jan" or "1 Jan 2031". */
export function dayInWords(date: string, today: string, dateOrder: DateOrder): string {
  const ahead = daysBetween(today, date)
  if (ahead > 1 && ahead < 7) return weekdayName(weekday(date))
  return NEAR_DAYS[ahead + 1] ?? shortDate(date, today, dateOrder)
}

/** "Fri 25 Dec" or "Fri, Dec 25". */
export function longDay(date: string, today: string, dateOrder: DateOrder): string {
  const name = weekdayName(weekday(date)).slice(0, 3)
  return `${name}${dateOrder === 'mdy' ? ',' : ''} ${shortDate(date, today, dateOrder)}`
}

/** "25 Dec 2026" or "Dec 25, 2026". */
export function fullDate(date: string, dateOrder: DateOrder): string {
  const { year, month, day } = dateParts(date)
  return `${dayAndMonth(day, month, dateOrder)}${dateOrder === 'mdy' ? ',' : ''} ${year}`
}

export function dayAndMonth(day: number, month: number, dateOrder: DateOrder): string {
  const name = monthName(month).slice(0, 3)
  return dateOrder === 'mdy' ? `${name} ${day}` : `${day} ${name}`
}

/** "19:00" or "7:00 pm". */
export function timeInWords(time: string, timeFormat: TimeFormat): string {
  if (timeFormat === '24h') return time
  const hour = Number(time.slice(0, 2))
  return `${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? 'am' : 'pm'}`
}

function shortDate(date: string, today: string, dateOrder: DateOrder): string {
  const { year, month, day } = dateParts(date)
  const yearIsObvious =
    year === dateParts(today).year || (date > today && daysBetween(today, date) <= HALF_A_YEAR)
  return yearIsObvious ? dayAndMonth(day, month, dateOrder) : fullDate(date, dateOrder)
}
