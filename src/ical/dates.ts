import { addDays, daysBetween, isDate } from '@/model/dates/calendar'
import { type Due, dueInWords, readMoment } from '@/model/dates/moments'
import { checkedRule, shiftedRule } from '@/model/repeat/foreign'
import { type Component, first, textOf } from './lines'
import { restoreRepeat } from './own-repeat'
import { START_MARK } from './schedule'
import { stamp } from './text'
import { afterDuration, type CalendarTimes } from './times'

/** In the user's zone. */
export interface Dates {
  due: Due | null
  /** DTSTART, whatever it is there for. */
  start: Due | null
  /** DTSTART only says the due date again, as a rule needs and as Apple always writes it. */
  isMirrored: boolean
  startDate: string | null
}

export function datesOf(todo: Component, times: CalendarTimes): Dates {
  const valid = (due: Due | null): Due | null => (due && isDate(due.dueDate) ? due : null)
  const start = valid(times.due(first(todo, 'DTSTART'), todo))
  const end = start && valid(afterDuration(start, textOf(todo, 'DURATION')))
  const due = valid(times.due(first(todo, 'DUE'), todo)) ?? end ?? (first(todo, 'RRULE') ? start : null)
  if (!start) return { due, start, isMirrored: false, startDate: null }

  const isMirrored = due !== null && dueInWords(start) === dueInWords(due)
  const isStart = isMirrored
    ? textOf(todo, START_MARK) === stamp(start.dueDate)
    : !due || start.dueDate <= due.dueDate
  return { due, start, isMirrored, startDate: isStart ? start.dueDate : null }
}

/** The rule as Tickbox would follow it, or null if it cannot. */
export function repeatOf(todo: Component, times: CalendarTimes): string | null {
  const written = first(todo, 'RRULE')?.value.trim()
  if (!written) return null
  const { due, start } = datesOf(todo, times)
  if (!due) return null
  const read = { ...due, repeat: written }
  restoreRepeat(read, todo)
  const rule = checkedRule(read.repeat, times.timeZone, due.dueTime)
  if (!rule || !/BY(MONTH)?DAY/.test(rule)) return rule

  // A rule names days in the client's zone, where the series may start on another date than in the user's.
  const theirs = readMoment(textOf(todo, start ? 'DTSTART' : 'DUE'))?.date
  const days = theirs ? daysBetween(theirs, (start ?? due).dueDate) : 0
  return (days !== 0 && shiftedRule(rule, days)) || rule
}

/** Null past the ends of the calendar. */
export function daysLater(date: string, days: number): string | null {
  const later = addDays(date, days)
  return isDate(later) ? later : null
}
