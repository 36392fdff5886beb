import { addDays, isDate } from '../dates/calendar'
import { dueIn, readMoment } from '../dates/moments'
import { Invalid } from '../errors'
import { nextOccurrence } from './occurrences'
import { formatRule, onDays, parseRule } from './rule'

export const WEEKDAYS_RULE = 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'

const NAMED: Record<string, string> = {
  daily: '1d',
  weekly: '1w',
  sennight: '1w',
  biweekly: '2w',
  fortnight: '2w',
  fortnightly: '2w',
  monthly: '1m',
  bimonthly: '2m',
  quarterly: '3m',
  semiannual: '6m',
  annual: '1y',
  annually: '1y',
  yearly: '1y',
  biannual: '2y',
  biyearly: '2y',
}

const UNITS: [RegExp, string, number][] = [
  [/^(d|days?)$/, 'DAILY', 1],
  [/^(w|wks?|weeks?)$/, 'WEEKLY', 1],
  [/^(m|mos?|mn?ths?|months?)$/, 'MONTHLY', 1],
  [/^(q|qr?trs?|quarters?)$/, 'MONTHLY', 3],
  [/^(y|yrs?|years?)$/, 'YEARLY', 1],
]

/** The rule for a period such as `weekly`, `2w` or `P3M`. */
export function ruleForPeriod(period: string): string | null {
  const text = period.trim().toLowerCase()
  if (/^(weekdays|1?b)$/.test(text)) return WEEKDAYS_RULE
  const short = Object.hasOwn(NAMED, text) ? NAMED[text] : text
  const [, count, name = ''] = /^p?(\d*) ?([a-z]+)$/.exec(short ?? '') ?? []
  const unit = UNITS.find(([pattern]) => pattern.test(name))
  return unit ? `FREQ=${unit[1]};INTERVAL=${Number(count || 1) * unit[2]}` : null
}

/** The rule as the app writes it, or null if the app cannot follow it. */
export function checkedRule(rule: string, timeZone: string, dueTime?: string | null): string | null {
  const local = rule.replace(/(?<=UNTIL=)\d{8}T\d{6}Z?/i, (until) => {
    const moment = readMoment(until)
    if (!moment) return until
    const end = dueIn(moment, timeZone)
    // A series that ends at six has no occurrence at nine that day.
    const endsEarlier = dueTime && end.dueTime && end.dueTime < dueTime && isDate(end.dueDate)
    return endsEarlier ? addDays(end.dueDate, -1) : end.dueDate
  })
  try {
    return formatRule(parseRule(local))
  } catch (error) {
    if (error instanceof Invalid) return null
    throw error
  }
}

/** The rule for dates that a change of zone has moved by some days, or null if no rule says that. */
export function shiftedRule(checked: string, days: number): string | null {
  const rule = parseRule(checked)
  const byMonthDay = rule.byMonthDay.map((day) => day + days)
  const isInEveryMonth = [...rule.byMonthDay, ...byMonthDay].every((day) => day >= 1 && day <= 28)
  const isWeekly = rule.freq === 'WEEKLY' || rule.freq === 'DAILY'
  const hasPlainDays = rule.byDay.length === 0 || (isWeekly && rule.byMonth.length === 0)
  if (!isInEveryMonth || !hasPlainDays || rule.bySetPos.length > 0) return null
  const shifted = (day: number): number => (day + days + 7) % 7
  const byDay = onDays(rule.byDay.map(({ day }) => shifted(day)))
  return formatRule({ ...rule, byDay, byMonthDay, weekStart: shifted(rule.weekStart) })
}

/** The first occurrence that is not among those already dealt with, or null if none is left. */
export function firstOpen(
  repeat: string,
  first: string,
  closed: Set<string>,
  repeatStart = first,
): { dueDate: string; repeat: string } | null {
  let next: { dueDate: string; repeat: string } | null = { dueDate: first, repeat }
  while (next && closed.has(next.dueDate)) {
    next = nextOccurrence({ ...next, repeatFrom: 'due', repeatStart }, next.dueDate)
  }
  return next
}
