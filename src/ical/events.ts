import { addDays, isDate } from '@/model/dates/calendar'
import { instantAt } from '@/model/dates/zones'
import { laterDates } from '@/model/repeat/later'
import type { Todo } from '@/model/todo/todo'
import { content, escaped, type Line, stamp } from './text'

const EVENT_MS = 30 * 60_000
const DAYS_AHEAD = 366
const DAYS_AHEAD_IF_DAILY = 62

interface EventOptions {
  today: string
  timeZone: string
  url: string
}

export const eventsStart = (name: string): string =>
  content([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Tickbox//Tickbox//EN',
    'METHOD:PUBLISH',
    `X-WR-CALNAME:${escaped(name)}`,
    'REFRESH-INTERVAL;VALUE=DURATION:PT1H',
    'X-PUBLISHED-TTL:PT1H',
  ])

export const EVENTS_END = content(['END:VCALENDAR'])

/**
 * An event for a todo's due date, and one for each coming date of its repeat. An RRULE could not say
 * that an occurrence was moved, that missed ones are skipped, or that the next counts from completion.
 */
export function writeEvents(todo: Todo, { today, timeZone, url }: EventOptions): string {
  if (!todo.dueDate) return ''
  const event = (uid: string, date: string, notes: string): string =>
    content([
      'BEGIN:VEVENT',
      `UID:${uid}@tickbox`,
      `DTSTAMP:${stamp(todo.updatedAt)}`,
      `LAST-MODIFIED:${stamp(todo.updatedAt)}`,
      `SEQUENCE:${todo.version}`,
      ...(todo.dueTime ? timed(instantAt({ date, time: todo.dueTime }, timeZone)) : allDay(date)),
      `SUMMARY:${escaped(todo.title)}`,
      notes && `DESCRIPTION:${escaped(notes)}`,
      `URL:${url}`,
      'TRANSP:TRANSPARENT',
      'END:VEVENT',
    ])
  const coming = comingDates(todo, today).map((date) => event(`${todo.id}-${stamp(date)}`, date, ''))
  return event(todo.id, todo.dueDate, todo.notes) + coming.join('')
}

function comingDates(todo: Todo, today: string): string[] {
  if (!todo.repeat) return []
  const days = todo.repeat.includes('FREQ=DAILY') ? DAYS_AHEAD_IF_DAILY : DAYS_AHEAD
  return laterDates(todo, today, { first: today, last: addDays(today, days) })
}

function allDay(date: string): Line[] {
  const end = addDays(date, 1)
  return [`DTSTART;VALUE=DATE:${stamp(date)}`, isDate(end) && `DTEND;VALUE=DATE:${stamp(end)}`]
}

/** In UTC, since calendars differ over whose zone a floating time is in. */
function timed(start: Date): Line[] {
  const end = new Date(start.getTime() + EVENT_MS)
  return [`DTSTART:${stamp(start.toISOString())}`, `DTEND:${stamp(end.toISOString())}`]
}
