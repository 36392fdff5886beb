import { readInstant } from '@/model/dates/moments'
import { lastCovered } from '@/model/repeat/occurrences'
import type { ExportTodo } from '@/model/transfer/export'
import { recurrenceOf } from './recurrence'
import { escaped, type Line, stamp } from './text'

/** Tells a start date that Tickbox wrote from a DTSTART that is there for an RRULE's sake. */
export const START_MARK = 'X-TICKBOX-START'

const DAY = 86_400_000
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59Z')

/**
 * The date lines of each VTODO that a todo needs. An occurrence that was moved off its series' days needs two:
 * the series, and an exception to it.
 */
export function schedulesOf(todo: ExportTodo, timeZone: string): Line[][] {
  const { dueDate, dueTime, startDate, repeat, repeatFrom, movedFrom } = todo
  const starts = startLines(startDate, dueTime && '00:00')
  if (!dueDate) return [starts]
  const due = dateLine('DUE', [dueDate], dueTime)
  const moved = movedFrom && `X-TICKBOX-MOVED-FROM:${stamp(movedFrom)}`
  if (!repeat) return [[...starts, due, moved]]

  const anchor = (repeatFrom === 'due' && todo.repeatStart) || dueDate
  // A completed todo has handed its series on, and with a rule it would start a second one.
  const series = todo.completedAt ? null : recurrenceOf(repeat, anchor, lastCovered({ ...todo, dueDate }))
  const start = series?.start ?? dueDate
  const own = [
    `X-TICKBOX-REPEAT:${escaped(repeat)}`,
    (anchor !== start || start !== dueDate) && `X-TICKBOX-REPEAT-START:${stamp(anchor)}`,
    repeatFrom === 'completion' && 'X-TICKBOX-REPEAT-FROM:COMPLETION',
    moved,
  ]
  if (!series) return [[...starts, due, ...own]]

  const seriesLines = [
    dateLine('DTSTART', [start], dueTime),
    dateLine('DUE', [start], dueTime),
    `RRULE:${dueTime ? withTimedEnd(series.rule, dueTime, timeZone) : series.rule}`,
    dateLine('RDATE', series.added, dueTime),
    dateLine('EXDATE', series.removed, dueTime),
    ...own,
    // Other programs count the series from DTSTART, so that cannot be the start date here.
    startDate && `${START_MARK}:${stamp(startDate)}`,
  ]
  if (start === dueDate) return [seriesLines]
  const exception = [
    dateLine('RECURRENCE-ID', [start], dueTime),
    dateLine('DTSTART', [dueDate], dueTime),
    due,
  ]
  return [seriesLines, exception]
}

export function startLines(startDate: string | null, time: string | null): Line[] {
  return startDate ? [dateLine('DTSTART', [startDate], time), `${START_MARK}:${stamp(startDate)}`] : []
}

/** A time is floating, as it is in Tickbox: nine o'clock wherever the reader is. */
export function dateLine(name: string, dates: string[], time: string | null): Line {
  if (dates.length === 0) return null
  if (!time) return `${name};VALUE=DATE:${dates.map(stamp).join()}`
  return `${name}:${dates.map((date) => stamp(`${date}T${time}:00`)).join()}`
}

/**
 * Beside a time, UNTIL needs one too, and todoman fails on any but UTC. Some programs compare it with a floating
 * time in the user's zone and some as if that were UTC, so it has to end the series on the same day for both.
 */
export function withTimedEnd(rule: string, time: string, timeZone: string): string {
  return rule.replace(/(?<=UNTIL=)(\d{4})(\d\d)(\d\d)/, (_, year, month, day) => {
    const date = `${year}-${month}-${day}`
    const lastAsUtc = Date.parse(`${date}T${time}:00Z`)
    const endOfDay = Date.parse(readInstant(`${date}T23:59:59`, timeZone) ?? `${date}T23:59:59Z`)
    const until = Math.min(Math.max(endOfDay, lastAsUtc), lastAsUtc + DAY - 1_000, LAST_INSTANT)
    return stamp(new Date(until).toISOString())
  })
}
