import { msg } from '@/i18n/message'
import { dateParts, isDate, weekday } from '../dates/calendar'
import {
  formatRule,
  MAX_COUNT,
  MAX_INTERVAL,
  onDays,
  parseRule,
  plainRule,
  type Rule,
  refuse,
  WORKING_DAYS,
} from './rule'

/** A repeat as the values of ordinary form controls. Those that the unit and end do not use are ignored. */
export interface RepeatControls {
  /** Empty for no repeat; `custom` for a rule that the controls cannot express. */
  unit: '' | 'day' | 'weekday' | 'week' | 'month' | 'year' | 'custom'
  every: number
  /** 0 is Sunday. With none chosen, a weekly repeat follows the due date. */
  days: number[]
  monthly: 'date' | 'last-day' | 'weekday' | 'last-weekday'
  end: 'never' | 'until' | 'count'
  until: string
  count: number
}

const CHOICES: Partial<RepeatControls>[] = [
  { unit: 'day' },
  { unit: 'weekday' },
  { unit: 'week' },
  { unit: 'month', monthly: 'date' },
  { unit: 'month', monthly: 'last-day' },
  { unit: 'month', monthly: 'last-weekday' },
  { unit: 'month', monthly: 'weekday' },
  { unit: 'year' },
]

export function toControls(repeat: string | null, dueDate: string | null): RepeatControls {
  const blank: RepeatControls = {
    unit: '',
    every: 1,
    days: [],
    monthly: 'date',
    end: 'never',
    until: '',
    count: 10,
  }
  if (!repeat) return blank
  const rule = parseRule(repeat)
  const shown: RepeatControls = {
    ...blank,
    unit: 'custom',
    every: rule.interval,
    days: rule.freq === 'WEEKLY' ? rule.byDay.map(({ day }) => day) : [],
    ...(rule.until && { end: 'until', until: rule.until }),
    ...(rule.count && { end: 'count', count: rule.count }),
  }
  // A choice is shown only if saving the form untouched would keep the rule's meaning.
  const wanted = formatRule({ ...withoutDueDay(rule, dueDate), count: null, until: null })
  const choice = CHOICES.find((choice) => {
    const made = chosenRule({ ...shown, ...choice }, dueDate)
    return made && formatRule(made) === wanted
  })
  return { ...shown, ...choice }
}

export function fromControls(controls: RepeatControls, dueDate: string): string | null {
  const { unit, every, days } = controls
  if (unit === '') return null
  if (!isDate(dueDate)) refuse(msg('refusals.repeat.needsDate'))
  if (unit !== 'weekday' && unit !== 'custom' && !isWithin(every, 1, MAX_INTERVAL)) {
    refuse(msg(`refusals.repeat.interval.${unit}`, { count: MAX_INTERVAL }))
  }
  if (unit === 'week' && !days.every((day) => isWithin(day, 0, 6))) refuse(msg('refusals.repeat.chooseDays'))
  const rule = chosenRule(controls, dueDate) ?? refuse(msg('refusals.repeat.chooseUnit'))
  return formatRule({ ...rule, ...chosenEnd(controls, dueDate) })
}

function chosenRule(
  { unit, every: interval, days, monthly }: RepeatControls,
  dueDate: string | null,
): Rule | null {
  switch (unit) {
    case 'day':
      return plainRule('DAILY', { interval })
    case 'weekday':
      return plainRule('WEEKLY', { byDay: onDays(WORKING_DAYS) })
    case 'week':
      return plainRule('WEEKLY', { interval, byDay: onDays(days) })
    case 'month':
      return plainRule('MONTHLY', { interval, ...dayOfMonth(monthly, dueDate) })
    case 'year':
      return plainRule('YEARLY', { interval })
    default:
      return null
  }
}

function dayOfMonth(monthly: RepeatControls['monthly'], dueDate: string | null): Partial<Rule> {
  if (monthly === 'last-day') return { byMonthDay: [-1] }
  if (monthly === 'date' || !dueDate) return {}
  const nth = Math.ceil(dateParts(dueDate).day / 7)
  // Most months have no fifth Friday, and nobody who picks one wants those months skipped.
  return { byDay: [{ day: weekday(dueDate), nth: monthly === 'last-weekday' || nth === 5 ? -1 : nth }] }
}

function chosenEnd({ end, until, count }: RepeatControls, dueDate: string): Partial<Rule> {
  if (end === 'count') {
    return isWithin(count, 1, MAX_COUNT)
      ? { count }
      : refuse(msg('refusals.repeat.times', { most: String(MAX_COUNT) }))
  }
  if (end !== 'until') return {}
  if (!isDate(until)) refuse(msg('refusals.repeat.chooseEnd'))
  return until < dueDate ? refuse(msg('refusals.repeat.endsTooSoon')) : { until }
}

/** "Every month on the 1st", due on a 1st, is plain "every month". */
function withoutDueDay(rule: Rule, dueDate: string | null): Rule {
  if (!dueDate || rule.byDay.length > 0 || rule.freq === 'DAILY') return rule
  const { month, day } = dateParts(dueDate)
  const isDueDay =
    rule.byMonthDay.join() === `${day}` && rule.byMonth.join() === (rule.freq === 'YEARLY' ? `${month}` : '')
  return isDueDay ? { ...rule, byMonthDay: [], byMonth: [] } : rule
}

const isWithin = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most
