import { type Message, msg, type Value } from '@/i18n/message'
import { dayAndMonth, fullDate } from '../dates/words'
import type { RepeatFrom } from '../todo/todo'
import type { DateOrder } from '../user'
import { namesDays, type RuleDay } from './pattern'
import { parseRule, type Rule, WORKING_DAYS } from './rule'

/** Days of the week that have one name between them. */
type DayGroup = 'weekday' | 'day'

const UNITS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' } as const
const PLACES = ['first', 'second', 'third', 'fourth', 'fifth'] as const
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'] as const
const DAY_GROUPS: Record<string, DayGroup> = { [WORKING_DAYS.join()]: 'weekday', '1,2,3,4,5,6,0': 'day' }

/** "Every Saturday", "Every month on the last Friday", "Every 2 weeks after completion, 3 times left". */
export function describeRepeat(repeat: string, repeatFrom: RepeatFrom, dateOrder: DateOrder): Message {
  const rule = parseRule(repeat)
  const schedule = scheduleOf(rule, dateOrder)
  const counted = repeatFrom === 'completion' ? msg('repeat.afterCompletion', { schedule }) : schedule
  return withEnding(counted, rule, dateOrder)
}

function scheduleOf(rule: Rule, dateOrder: DateOrder): Message {
  const { freq, interval, byDay, byMonthDay, byMonth, bySetPos } = rule
  // Ukrainian's `_one` is also for 21, so an interval of 1 has words of its own.
  const period =
    interval === 1
      ? msg(`repeat.each.${UNITS[freq]}`)
      : msg(`repeat.period.${UNITS[freq]}`, { count: interval })
  const onlyWeekdays = byDay.length > 0 && byMonthDay.length === 0 && bySetPos.length === 0
  const onlyPlainWeekdays = onlyWeekdays && byDay.every(({ nth }) => nth === null)
  if (onlyPlainWeekdays && interval === 1) return inMonths(everyWeekday(byDay), byMonth)

  const [month] = byMonth
  const onlyDates = byDay.length === 0 && bySetPos.length === 0 && byMonthDay.every((day) => day > 0)
  if (freq === 'YEARLY' && month && byMonth.length === 1 && onlyDates && namesDays(rule)) {
    return msg('repeat.onDates', {
      period,
      dates: byMonthDay.map((day) => dayAndMonth(day, month, dateOrder)),
    })
  }
  if (onlyPlainWeekdays && !dayGroup(byDay)) {
    return inMonths(msg('repeat.onWeekdays', { period, weekdays: byDay.map(namedDay) }), byMonth)
  }
  if (namesDays(rule)) {
    const isEachMonth = freq === 'YEARLY' && byMonthDay.length > 0 && byMonth.length === 0
    const key = isEachMonth ? 'repeat.onDaysOfEachMonth' : 'repeat.onDays'
    return inMonths(msg(key, { period, days: chosenDays(rule) }), byMonth)
  }
  if (bySetPos.length === 0) return inMonths(period, byMonth)
  return inMonths(msg('repeat.onNthDate', { period, places: bySetPos.map(place) }), byMonth)
}

function everyWeekday(days: RuleDay[]): Message {
  const group = dayGroup(days)
  return group ? msg(`repeat.every.${group}`) : msg('repeat.every.named', { weekdays: days.map(namedDay) })
}

function inMonths(schedule: Message, months: number[]): Message {
  return months.length > 0 ? msg('repeat.inMonths', { schedule, months: months.map(monthName) }) : schedule
}

function withEnding(schedule: Message, { count, until }: Rule, dateOrder: DateOrder): Message {
  if (until) return msg('repeat.until', { schedule, date: fullDate(until, dateOrder) })
  if (count === 1) return msg('repeat.lastTime', { schedule })
  return count ? msg('repeat.timesLeft', { schedule, count, times: String(count) }) : schedule
}

/** The days of each period that the rule picks: "the last weekday", "the first of Monday and Friday". */
function chosenDays(rule: Rule): Value {
  const { byDay, byMonthDay, bySetPos } = rule
  const group = byMonthDay.length === 0 ? dayGroup(byDay) : undefined
  if (bySetPos.length === 0) return group === 'day' ? msg('repeat.days.each') : candidateDays(rule)

  const places = bySetPos.map(place)
  if (group) return msg(`repeat.nth.${group}`, { places })
  const [only] = byDay
  const isOneWeekday = byMonthDay.length === 0 && byDay.length === 1 && only?.nth === null
  if (isOneWeekday) return nthWeekday(only.day, places)
  return msg('repeat.nth.among', { places, days: candidateDays(rule) })
}

/** "weekdays", "the 1st and 15th", "Friday the 13th". */
function candidateDays({ byDay, byMonthDay }: Rule): Value {
  const group = dayGroup(byDay)
  const weekdays = group ? msg(`repeat.all.${group}`) : byDay.map(namedDay)
  const dates = byMonthDay.map(monthDay)
  if (dates.length === 0) return weekdays
  if (byDay.length === 0) return msg('repeat.days.dates', { dates })
  return msg('repeat.days.weekdaysOnDates', { weekdays, dates })
}

function namedDay({ day, nth }: RuleDay): Value {
  return nth ? nthWeekday(day, place(nth)) : msg(`repeat.weekday.${WEEKDAYS[day] ?? 'sunday'}`)
}

// These names are messages because `Intl` knows neither their genders nor their cases.

function nthWeekday(day: number, places: Value): Message {
  return msg(`repeat.nth.${WEEKDAYS[day] ?? 'sunday'}`, { places })
}

function monthName(month: number): Message {
  return msg(`repeat.month.${MONTHS[month - 1] ?? 'jan'}`)
}

function dayGroup(days: RuleDay[]): DayGroup | undefined {
  return DAY_GROUPS[days.map(({ day, nth }) => (nth ? '' : day)).join()]
}

function monthDay(day: number): Message {
  return day > 0 ? msg('repeat.days.date', { count: day }) : msg('repeat.days.fromEnd', { place: place(day) })
}

function place(nth: number): Message {
  if (nth === -1) return msg('repeat.place.last')
  if (nth === -2) return msg('repeat.place.secondToLast')
  if (nth < 0) return msg('repeat.place.fromLast', { place: place(-nth) })
  return msg(`repeat.place.${PLACES[nth - 1] ?? 'numbered'}`, { count: nth })
}
