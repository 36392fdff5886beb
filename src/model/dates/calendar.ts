import type { WeekStart } from '../user'

// A calendar date is a `YYYY-MM-DD` string. Arithmetic goes through UTC, where every day has 24 hours.

const DAY = 86_400_000

export interface WallClock {
  date: string
  time: string
}

const midnight = (date: string): number => Date.parse(`${date}T00:00:00Z`)

export function isDate(text: string): boolean {
  if (!/^[1-9]\d{3}-\d\d-\d\d$/.test(text)) return false
  const parsed = midnight(text)
  return !Number.isNaN(parsed) && new Date(parsed).toISOString().startsWith(text)
}

export function isTime(text: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d$/.test(text)
}

export function addDays(date: string, days: number): string {
  return new Date(midnight(date) + days * DAY).toISOString().slice(0, 10)
}

export function daysBetween(from: string, to: string): number {
  return (midnight(to) - midnight(from)) / DAY
}

/** 0 is Sunday. */
export function weekday(date: string): number {
  return new Date(midnight(date)).getUTCDay()
}

export const FIRST_WEEKDAY: Record<WeekStart, number> = { sunday: 0, monday: 1, saturday: 6 }

export function startOfWeek(date: string, weekStart: WeekStart): string {
  return addDays(date, -((weekday(date) - FIRST_WEEKDAY[weekStart] + 7) % 7))
}

export function startOfNextWeek(date: string, weekStart: WeekStart): string {
  return addDays(startOfWeek(date, weekStart), 7)
}

export interface DateParts {
  year: number
  /** 1 is January. */
  month: number
  day: number
}

export function dateParts(date: string): DateParts {
  return { year: Number(date.slice(0, 4)), month: Number(date.slice(5, 7)), day: Number(date.slice(8)) }
}

export const twoDigits = (value: number): string => String(value).padStart(2, '0')

/** Null for a day that does not exist, such as 31 February. */
export function dateFrom(year: number, month: number, day: number): string | null {
  const date = `${year}-${twoDigits(month)}-${twoDigits(day)}`
  return isDate(date) ? date : null
}

export function daysInMonth(year: number, month: number): number {
  return (Date.UTC(year, month, 1) - Date.UTC(year, month - 1, 1)) / DAY
}

/** A day that the month lacks becomes its last day. */
export function addMonths(date: string, months: number): string {
  const { year, month, day } = dateParts(date)
  const kept = Math.min(day, daysInMonth(year, month + months))
  return new Date(Date.UTC(year, month - 1 + months, kept)).toISOString().slice(0, 10)
}

export const later = (a: string, b: string): string => (a > b ? a : b)
