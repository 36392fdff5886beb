import { dateParts, daysInMonth } from '../dates/calendar'

export type Frequency = 'DAILY' | 'WEEKLY' | 'MONTHLY' | 'YEARLY'

export interface RuleDay {
  /** 0 is Sunday. */
  day: number
  /** 2 is the second such day of the month or year, -1 the last, and null each of them. */
  nth: number | null
}

/** The parts of a rule that say which days it falls on. */
export interface Pattern {
  freq: Frequency
  interval: number
  byDay: RuleDay[]
  byMonthDay: number[]
  byMonth: number[]
  bySetPos: number[]
  weekStart: number
}

// Days are counted from 1970 here, since a search may pass through thousands of them.

const DAY = 86_400_000
const THURSDAY = 4
const ALL_MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

/**
 * Where a search gives up. The calendar repeats after 400 years, and 40 years is the longest
 * wait for a weekday to fall on a given date.
 */
const MAX_PERIODS: Record<Frequency, number> = { DAILY: 15_000, WEEKLY: 2_200, MONTHLY: 4_800, YEARLY: 400 }

const dayNumber = (date: string): number => Date.parse(date) / DAY
const firstOfMonth = (year: number, month: number): number => Date.UTC(year, month - 1, 1) / DAY
const weekdayOf = (day: number): number => (((day + THURSDAY) % 7) + 7) % 7

/** The first date from `from` to `to` that fits a series which began on `start`. */
export function findDate(given: Pattern, start: string, from: string, to: string): string | null {
  const pattern = withDaysOf(start, given)
  const [earliest, latest] = [dayNumber(from), dayNumber(to)]
  const origin = periodOf(pattern, dayNumber(start))
  const lastPeriod = periodOf(pattern, latest)
  const skipped = Math.ceil((periodOf(pattern, earliest) - origin) / pattern.interval)
  for (let step = skipped; step < skipped + MAX_PERIODS[pattern.freq]; step++) {
    const period = origin + step * pattern.interval
    if (period > lastPeriod) break
    const found = atPositions(daysOf(pattern, period), pattern.bySetPos).find((day) => day >= earliest)
    if (found !== undefined) return found > latest ? null : new Date(found * DAY).toISOString().slice(0, 10)
  }
  return null
}

export function namesDays({ byDay, byMonthDay }: Pattern): boolean {
  return byDay.length > 0 || byMonthDay.length > 0
}

/** A rule that names no day falls on the weekday or date that its series began on. */
export function withDaysOf<Given extends Pattern>(start: string, pattern: Given): Given {
  if (pattern.freq === 'DAILY' || namesDays(pattern)) return pattern
  if (pattern.freq === 'WEEKLY')
    return { ...pattern, byDay: [{ day: weekdayOf(dayNumber(start)), nth: null }] }
  const { month, day } = dateParts(start)
  const needsMonth = pattern.freq === 'YEARLY' && pattern.byMonth.length === 0
  return { ...pattern, byMonthDay: [day], byMonth: needsMonth ? [month] : pattern.byMonth }
}

/** Numbers days, weeks, months or years, so that an interval is a plain step. */
function periodOf({ freq, weekStart }: Pattern, day: number): number {
  if (freq === 'DAILY') return day
  if (freq === 'WEEKLY') return Math.floor((day + THURSDAY - weekStart) / 7)
  const date = new Date(day * DAY)
  return freq === 'YEARLY' ? date.getUTCFullYear() : date.getUTCFullYear() * 12 + date.getUTCMonth()
}

function daysOf(pattern: Pattern, period: number): number[] {
  switch (pattern.freq) {
    case 'DAILY':
      return fitting(pattern, period, 1)
    case 'WEEKLY':
      return fitting(pattern, period * 7 - THURSDAY + pattern.weekStart, 7)
    case 'MONTHLY':
      return daysOfMonth(pattern, Math.floor(period / 12), (period % 12) + 1)
    case 'YEARLY':
      return ALL_MONTHS.flatMap((month) => daysOfMonth(pattern, period, month))
  }
}

function daysOfMonth(pattern: Pattern, year: number, month: number): number[] {
  if (pattern.byMonth.length > 0 && !pattern.byMonth.includes(month)) return []
  return fitting(pattern, firstOfMonth(year, month), daysInMonth(year, month))
}

function fitting(pattern: Pattern, first: number, length: number): number[] {
  const days: number[] = []
  for (let day = first; day < first + length; day++) {
    if (fits(pattern, day)) days.push(day)
  }
  return days
}

function fits({ freq, byDay, byMonth, byMonthDay }: Pattern, day: number): boolean {
  const date = new Date(day * DAY)
  const [year, month, monthDay] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]
  if (byMonth.length > 0 && !byMonth.includes(month)) return false

  const length = daysInMonth(year, month)
  // "The 31st" means the end of a short month, but "Friday the 31st" does not.
  const clamps = freq !== 'DAILY' && byDay.length === 0 && monthDay === length
  const isMonthDay = (wanted: number): boolean =>
    wanted === monthDay || wanted === monthDay - length - 1 || (clamps && wanted > length)
  if (byMonthDay.length > 0 && !byMonthDay.some(isMonthDay)) return false
  if (byDay.length === 0) return true

  const countsInYear = freq === 'YEARLY' && byMonth.length === 0
  const before = countsInYear ? day - firstOfMonth(year, 1) : monthDay - 1
  const after = countsInYear ? firstOfMonth(year + 1, 1) - day - 1 : length - monthDay
  const places = [null, Math.floor(before / 7) + 1, -Math.floor(after / 7) - 1]
  const weekday = weekdayOf(day)
  return byDay.some((wanted) => wanted.day === weekday && places.includes(wanted.nth))
}

function atPositions(days: number[], positions: number[]): number[] {
  if (positions.length === 0) return days
  return days.filter((_, index) => positions.includes(index + 1) || positions.includes(index - days.length))
}
