import { dayAndMonth, fullDate, monthName, weekdayName } from '../dates/words'
import type { RepeatFrom } from '../todo/todo'
import type { DateOrder } from '../user'
import { namesDays, type RuleDay } from './pattern'
import { parseRule, type Rule, WORKING_DAYS } from './rule'

const UNITS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' }
const PLACES = ['first', 'second', 'third', 'fourth', 'fifth']
const DAY_GROUPS: Record<string, string> = { [WORKING_DAYS.join()]: 'weekday', '1,2,3,4,5,6,0': 'day' }

/** "Every Saturday", "Every month on the last Friday", "Every 2 weeks after completion, 3 times left". */
export function describeRepeat(repeat: string, repeatFrom: RepeatFrom, dateOrder: DateOrder): string {
  const rule = parseRule(repeat)
  const counted = repeatFrom === 'completion' ? ' after completion' : ''
  return `Every ${schedule(rule, dateOrder)}${counted}${ending(rule, dateOrder)}`
}

function schedule(rule: Rule, dateOrder: DateOrder): string {
  const { freq, interval, byDay, byMonthDay, byMonth, bySetPos } = rule
  const period = interval > 1 ? `${interval} ${UNITS[freq]}s` : UNITS[freq]
  const months = byMonth.length > 0 ? ` in ${listed(byMonth.map(monthName))}` : ''
  const onlyWeekdays = byDay.length > 0 && byMonthDay.length === 0 && bySetPos.length === 0
  if (onlyWeekdays && interval === 1 && byDay.every(({ nth }) => nth === null))
    return weekdays(byDay) + months

  const [month] = byMonth
  const onlyDates = byDay.length === 0 && bySetPos.length === 0 && byMonthDay.every((day) => day > 0)
  if (freq === 'YEARLY' && month && byMonth.length === 1 && onlyDates && namesDays(rule)) {
    return `${period} on ${listed(byMonthDay.map((day) => dayAndMonth(day, month, dateOrder)))}`
  }
  const eachMonth = freq === 'YEARLY' && byMonthDay.length > 0 ? ' of each month' : ''
  if (namesDays(rule)) return `${period} on ${chosenDays(rule)}${months || eachMonth}`
  return bySetPos.length > 0
    ? `${period} on the ${listed(bySetPos.map(place))} date${months}`
    : period + months
}

function chosenDays({ byDay, byMonthDay, bySetPos }: Rule): string {
  const group = dayGroup(byDay)
  const dates = byMonthDay.length > 0 && `the ${listed(byMonthDay.map(monthDay))}`
  const days = [byDay.length > 0 && (group ? `${group}s` : weekdays(byDay)), dates].filter(Boolean).join(' ')
  if (bySetPos.length === 0) return group === 'day' && !dates ? 'each day' : days
  const places = `the ${listed(bySetPos.map(place))}`
  const isOneNoun = !dates && (group || (byDay.length === 1 && byDay[0]?.nth === null))
  return isOneNoun ? `${places} ${weekdays(byDay)}` : `${places} of ${days}`
}

function weekdays(days: RuleDay[]): string {
  const named = ({ day, nth }: RuleDay): string => (nth ? `the ${place(nth)} ` : '') + weekdayName(day)
  return dayGroup(days) ?? listed(days.map(named))
}

function dayGroup(days: RuleDay[]): string | undefined {
  return DAY_GROUPS[days.map(({ day, nth }) => (nth ? '' : day)).join()]
}

function ending({ count, until }: Rule, dateOrder: DateOrder): string {
  if (until) return `, until ${fullDate(until, dateOrder)}`
  if (count === 1) return ', for the last time'
  return count ? `, ${count} times left` : ''
}

const monthDay = (day: number): string => (day > 0 ? ordinal(day) : `${place(day)} day`)

function place(nth: number): string {
  if (nth === -1) return 'last'
  return nth < 0 ? `${place(-nth)} to last` : (PLACES[nth - 1] ?? ordinal(nth))
}

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1
  return `${number}${(!isTeen && ['st', 'nd', 'rd'][(number % 10) - 1]) || 'th'}`
}

function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join()
}
