import { addDays, addMonths, isDate } from '@/model/dates/calendar'
import { nextOccurrence } from '@/model/repeat/occurrences'
import { findDate, withDaysOf } from '@/model/repeat/pattern'
import { formatRule, onDays, parseRule, type Rule } from '@/model/repeat/rule'
import { standardRule } from './rule'

const LISTED_YEARS = 50
const LAST_DATE = '9999-12-31'
const EVERY_WEEKDAY = onDays([0, 1, 2, 3, 4, 5, 6])

/** A series in iCalendar's terms. */
export interface Recurrence {
  /** DTSTART, which has to be a day of the series. Where the todo was moved, it is not the due date. */
  start: string
  /** RRULE, with any UNTIL as a date. */
  rule: string
  /** RDATE. */
  added: string[]
  /** EXDATE. */
  removed: string[]
}

/** The series of an open todo that counts from `anchor`, or null if nothing follows that todo. */
export function recurrenceOf(repeat: string, anchor: string, dueDate: string): Recurrence | null {
  const next = nextOccurrence({ repeat, repeatFrom: 'due', repeatStart: anchor, dueDate }, dueDate)
  if (!next) return null
  const rule = parseRule(repeat)
  const start = dayBefore(next.dueDate, rule, anchor) ?? dueDate
  const standard = standardRule(rule, anchor, next.dueDate)
  return standard ? { start, rule: standard, added: [], removed: [] } : withListedDays(rule, anchor, start)
}

/** The series' last day before a date. Days can only be searched forwards, so it looks ever further back. */
function dayBefore(date: string, rule: Rule, anchor: string): string | null {
  for (let days = 1; isDate(addDays(date, -days)); days *= 2) {
    const found = daysWithin(rule, anchor, addDays(date, -days), addDays(date, -1)).at(-1)
    if (found) return found
  }
  return null
}

/** The nearest rule, and the days on which it differs. */
function withListedDays(given: Rule, anchor: string, start: string): Recurrence {
  const rule = withDaysOf(anchor, given)
  const far = addMonths(start, LISTED_YEARS * 12)
  const horizon = isDate(far) ? far : LAST_DATE
  const end = rule.until && rule.until < horizon ? rule.until : horizon
  const ours = daysWithin(rule, anchor, start, end).slice(0, rule.count ?? undefined)
  // COUNT would not count the added days, so the last day takes its place.
  const last = ours.length === rule.count ? ours.at(-1) : undefined
  // A rule that names weekdays leaves out short months, as every rule does in other programs.
  const theirs = daysWithin({ ...rule, byDay: EVERY_WEEKDAY }, anchor, start, last ?? end)
  return {
    start,
    rule: formatRule(last ? { ...rule, count: null, until: last } : rule),
    added: ours.filter((day) => !theirs.includes(day)),
    removed: theirs.filter((day) => !ours.includes(day)),
  }
}

function daysWithin(rule: Rule, anchor: string, from: string, to: string): string[] {
  const days: string[] = []
  let day = findDate(rule, anchor, from, to)
  while (day) {
    days.push(day)
    day = day < to ? findDate(rule, anchor, addDays(day, 1), to) : null
  }
  return days
}
