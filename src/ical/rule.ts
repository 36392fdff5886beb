import { dateParts, daysBetween, daysInMonth } from '@/model/dates/calendar'
import { withDaysOf } from '@/model/repeat/pattern'
import { formatRule, plainRule, type Rule } from '@/model/repeat/rule'

// In Tickbox, a day that a month lacks means that month's last day. In RFC 5545 the month is left out,
// and few programs know RFC 7529's SKIP=BACKWARD, so such days have to be named in another way.

const LEAP_YEAR = 2000
const COMMON_YEAR = 2001
const LAST_DAY = -1
const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

/**
 * The RRULE that gives other programs the days of a series, if they count from `first`, which is one of them.
 * Null if no single rule does.
 */
export function standardRule(given: Rule, anchor: string, first: string): string | null {
  const rule = withDaysOf(anchor, given)
  if (rule.freq === 'DAILY' || rule.byDay.length > 0) return formatRule(given)

  const months = monthsOf(rule, first)
  const shortest = Math.min(...months.map((month) => daysInMonth(COMMON_YEAR, month)))
  const longest = Math.max(...months.map((month) => daysInMonth(LEAP_YEAR, month)))
  const lateDays = rule.byMonthDay.filter((day) => day > shortest)
  if (lateDays.length === 0) return formatRule(given)

  // ical.js, and so Thunderbird, counts back from the wrong month's end in a yearly rule of several months.
  const canCountBack = rule.freq === 'MONTHLY' || months.length === 1
  if (canCountBack && lateDays.every((day) => day >= longest)) {
    const byMonthDay = rule.byMonthDay.map((day) => (day > shortest ? LAST_DAY : day))
    return formatRule({ ...rule, byMonthDay })
  }
  return byDaysOfYear(rule, months)
}

/** The months that a series can ever fall in. */
function monthsOf({ freq, interval, byMonth }: Rule, first: string): number[] {
  const { month } = dateParts(first)
  const reached = freq === 'YEARLY' ? MONTHS : MONTHS.map((step) => ((month - 1 + step * interval) % 12) + 1)
  return MONTHS.filter((one) => reached.includes(one) && (byMonth.length === 0 || byMonth.includes(one)))
}

/** `BYMONTHDAY=28,29,30;BYSETPOS=-1` would be shorter, but ical.js takes that for three days a month. */
function byDaysOfYear(rule: Rule, months: number[]): string | null {
  const years = rule.freq === 'YEARLY' ? rule.interval : rule.interval / 12
  const isSameEachYear = Number.isInteger(years) || 12 % rule.interval === 0
  // These days would move, or fall together, when February changes its length.
  const dependsOnLeapDay = rule.byMonthDay.some((day) => day === 28 || day < LAST_DAY)
  if (!isSameEachYear || dependsOnLeapDay || rule.bySetPos.length > 0) return null

  const days = new Set(months.flatMap((month) => rule.byMonthDay.map((day) => dayOfYear(month, day))))
  const yearly = plainRule('YEARLY', { interval: Math.ceil(years), count: rule.count, until: rule.until })
  return `${formatRule(yearly)};BYYEARDAY=${[...days].join()}`
}

/** From the end of February on, it counts back from the year's end, and so is the same in every year. */
function dayOfYear(month: number, wanted: number): number {
  const length = daysInMonth(LEAP_YEAR, month)
  const day = wanted === LAST_DAY ? length : Math.min(wanted, length)
  const date = new Date(Date.UTC(LEAP_YEAR, month - 1, day)).toISOString().slice(0, 10)
  if (date < `${LEAP_YEAR}-02-29`) return daysBetween(`${LEAP_YEAR}-01-01`, date) + 1
  return daysBetween(`${LEAP_YEAR + 1}-01-01`, date)
}
