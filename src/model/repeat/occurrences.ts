import { addDays, addMonths, isDate, later } from '../dates/calendar'
import type { RepeatFrom } from '../todo/todo'
import { type Frequency, findDate, namesDays } from './pattern'
import { formatRule, parseRule, type Rule } from './rule'

const LAST_DATE = '9999-12-31'

export interface Repeating {
  repeat: string
  repeatFrom: RepeatFrom
  dueDate: string
  /** The date that the series counts from; null when that is the due date. */
  repeatStart: string | null
  dueTime?: string | null
  /** The series' own date for this occurrence, if it has been moved. */
  movedFrom?: string | null
}

export interface Occurrence {
  dueDate: string
  repeat: string
  repeatStart: string
}

/** The due date for a repeat given without one: "every other Friday" begins on the coming Friday. */
export function firstOccurrence(repeat: string, from: string): string | null {
  const rule = parseRule(repeat)
  return findDate({ ...rule, interval: 1 }, from, from, rule.until ?? LAST_DATE)
}

/** What follows a todo that is completed today, at that time if one is given, or null when its series is over. */
export function nextOccurrence(todo: Repeating, today: string, time?: string): Occurrence | null {
  const rule = parseRule(todo.repeat)
  if (rule.count === 1) return null
  const fromDue = todo.repeatFrom === 'due'
  const repeatStart = fromDue ? (todo.repeatStart ?? todo.dueDate) : today
  const covered = lastCovered(todo)
  const isStillAhead = time !== undefined && (todo.dueTime ?? '') > time
  const lastPassed = isStillAhead ? addDays(today, -1) : today
  const dueDate = fromDue
    ? dateAfter(later(covered, lastPassed), rule, repeatStart)
    : dateAfterCompletion(rule, covered, today)
  if (!dueDate) return null
  return { dueDate, repeat: formatRule({ ...rule, count: rule.count && rule.count - 1 }), repeatStart }
}

/** The series goes on after this day: an occurrence that was brought forward must not come back on its own date. */
export const lastCovered = ({ dueDate, movedFrom }: Pick<Repeating, 'dueDate' | 'movedFrom'>): string =>
  later(dueDate, movedFrom ?? '')

export function addPeriods(date: string, freq: Frequency, periods: number): string {
  if (freq === 'DAILY' || freq === 'WEEKLY') return addDays(date, periods * (freq === 'WEEKLY' ? 7 : 1))
  return addMonths(date, periods * (freq === 'YEARLY' ? 12 : 1))
}

/** Waits out all but one period first, so "every 4 weeks on Friday" never comes back within days. */
function dateAfterCompletion(rule: Rule, dueDate: string, today: string): string | null {
  const rested = addPeriods(today, rule.freq, rule.interval - 1)
  if (!isDate(rested)) return null
  // Doing Friday's todo on Wednesday must not bring that same Friday back.
  const after = namesDays(rule) ? later(rested, dueDate) : rested
  return dateAfter(after, { ...rule, interval: 1 }, today)
}

function dateAfter(date: string, rule: Rule, start: string): string | null {
  const end = rule.until ?? LAST_DATE
  return date < end ? findDate(rule, start, addDays(date, 1), end) : null
}
