import { type Component, first, type Property, textOf } from '@/ical/lines'
import { afterDuration, type CalendarTimes } from '@/ical/times'
import { addDays } from '@/model/dates/calendar'
import type { Due } from '@/model/dates/moments'
import { instantAt } from '@/model/dates/zones'
import { Invalid } from '@/model/errors'
import { nextOccurrence, type Repeating } from '@/model/repeat/occurrences'

/** In milliseconds since 1970. Either end may be infinite. */
export interface Range {
  start: number
  end: number
}

const DAY_MS = 86_400_000
/** A repeat that has not reached the range by then is taken to: one todo too many does a client no harm. */
const MOST_OCCURRENCES = 200

const instantOf = ({ dueDate, dueTime }: Due, { timeZone }: CalendarTimes): number =>
  instantAt({ date: dueDate, time: dueTime ?? '00:00' }, timeZone).getTime()

export function isPropertyIn(
  property: Property,
  within: Component,
  range: Range,
  times: CalendarTimes,
): boolean {
  const moment = times.due(property, within)
  return moment !== null && range.start <= instantOf(moment, times) && range.end > instantOf(moment, times)
}

/** The table for todos in RFC 4791, 9.9, tried on each occurrence. */
export function overlaps(todo: Component, range: Range, times: CalendarTimes): boolean {
  const start = times.due(first(todo, 'DTSTART'), todo)
  const due = times.due(first(todo, 'DUE'), todo) ?? (start && afterDuration(start, textOf(todo, 'DURATION')))
  const anchor = start ?? due
  if (!anchor) return undatedOverlaps(todo, range, times)

  const shifted = (moment: Due, days: number): number =>
    instantOf({ ...moment, dueDate: addDays(moment.dueDate, days) }, times)
  for (const days of daysToOccurrences(textOf(todo, 'RRULE'), anchor.dueDate)) {
    if (days === 'unknown') return true
    const from = shifted(anchor, days)
    if (from > range.end) return false
    if (datedOverlaps(start && from, due && shifted(due, days), range)) return true
  }
  return false
}

function datedOverlaps(from: number | null, due: number | null, { start, end }: Range): boolean {
  if (from === null) return due !== null && start < due && end >= due
  if (due === null) return start <= from && end > from
  return (start < due || start <= from) && (end > from || end >= due)
}

function undatedOverlaps(todo: Component, { start, end }: Range, times: CalendarTimes): boolean {
  const [created, completed] = ['CREATED', 'COMPLETED'].map((name) => {
    const moment = times.due(first(todo, name), todo)
    return moment ? instantOf(moment, times) : undefined
  })
  if (completed === undefined) return created === undefined || end > created
  return (
    start <= Math.max(completed, created ?? completed) && end >= Math.min(completed, created ?? completed)
  )
}

function* daysToOccurrences(repeat: string, firstDate: string): Generator<number | 'unknown'> {
  yield 0
  if (!repeat) return
  let current: Repeating = {
    repeat,
    repeatFrom: 'due',
    dueDate: firstDate,
    repeatStart: firstDate,
    movedFrom: null,
  }
  try {
    for (let count = 1; count < MOST_OCCURRENCES; count++) {
      const next = nextOccurrence(current, current.dueDate)
      if (!next) return
      current = { ...current, ...next }
      yield (Date.parse(next.dueDate) - Date.parse(firstDate)) / DAY_MS
    }
  } catch (error) {
    // A client's own rule, such as an hourly one, that Tickbox keeps but cannot follow.
    if (!(error instanceof Invalid)) throw error
  }
  yield 'unknown'
}
