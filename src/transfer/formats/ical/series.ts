import { msg } from '@/i18n/message'
import { datesOf, daysLater } from '@/ical/dates'
import { isClosed } from '@/ical/fields'
import { all, type Component, first, textOf } from '@/ical/lines'
import { START_MARK } from '@/ical/schedule'
import type { CalendarTimes } from '@/ical/times'
import { addDays, daysBetween, isDate } from '@/model/dates/calendar'
import { checkedRule, firstOpen } from '@/model/repeat/foreign'
import { shiftedReminders } from '@/model/todo/reminders'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, excerpt, keepInNotes } from '@/transfer/import/read/draft'

/** Moves a repeating todo past the occurrences that are done or struck out, and keeps what the others say. */
export function followSeries(
  draft: Draft,
  series: Component,
  occurrences: Component[],
  times: CalendarTimes,
  context: ReadContext,
): void {
  const dateOf = (todo: Component): string => times.due(first(todo, 'RECURRENCE-ID'), todo)?.dueDate ?? ''
  const struck = all(series, 'EXDATE').flatMap((property) =>
    property.value.split(',').map((value) => times.due({ ...property, value }, series)?.dueDate ?? value),
  )
  const start = times.due(first(series, 'DTSTART'), series)?.dueDate ?? draft.dueDate ?? ''
  const current = advance(
    draft,
    start,
    new Set([...struck, ...occurrences.filter(isClosed).map(dateOf)]),
    context,
  )
  keepInNotes(draft, 'Not on', struck.filter((date) => date >= current).join(', '))

  for (const occurrence of occurrences) {
    const date = dateOf(occurrence)
    const moved = times.due(first(occurrence, 'DUE'), occurrence)
    const changes = ['SUMMARY', 'DESCRIPTION', 'LOCATION']
      .filter((name) => textOf(occurrence, name) !== textOf(series, name))
      .map((name) => textOf(occurrence, name))
    if (isClosed(occurrence)) {
      context.skip(occurrence, msg('import.ical.finishedOccurrence', { title: excerpt(draft.title), date }))
    } else if (moved && date === current) {
      draft.repeatStart ??= draft.dueDate
      // A series that begins off its own days is exported with an exception too, though nobody moved it.
      const isBeginning = moved.dueDate === draft.repeatStart && moved.dueDate > current
      if (moved.dueDate !== draft.dueDate && !isBeginning) draft.movedFrom ??= draft.dueDate
      Object.assign(draft, moved)
      if (!first(series, START_MARK)) draft.startDate &&= datesOf(occurrence, times).startDate
    } else if (moved && moved.dueDate !== date) {
      changes.push(`due ${moved.dueDate}`)
    }
    const changed = changes.filter(Boolean).join(', ')
    if (changed) keepInNotes(draft, 'Changed occurrence', `${date}, ${changed}`)
  }
}

/** Occurrences are named by their start, which may be days before they are due. Returns the open one's. */
function advance(draft: Draft, start: string, closed: Set<string>, context: ReadContext): string {
  if (!closed.has(start) || !draft.dueDate || !isDate(draft.dueDate)) return start
  const rule = checkedRule(draft.repeat ?? '', context.options.timeZone, draft.dueTime)
  if (!rule) return start
  const open = firstOpen(rule, start, closed, draft.repeatStart ?? start)
  if (!open) {
    draft.completed = true
    return start
  }
  draft.repeatStart ??= draft.dueDate
  draft.startDate &&= daysLater(draft.startDate, daysBetween(start, open.dueDate))
  draft.reminders &&= shiftedReminders(draft.reminders, start, open.dueDate)
  draft.dueDate = addDays(open.dueDate, daysBetween(start, draft.dueDate))
  draft.repeat = open.repeat
  draft.movedFrom = null
  return open.dueDate
}
