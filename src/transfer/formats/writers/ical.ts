import type { ExportList, ExportTodo } from '@/model/transfer'
import { readInstant } from '../moments'
import type { WriteOptions, Writer } from './writer'

const LEVELS = { high: 1, medium: 5, low: 9 }
const LINE_BYTES = 75

type Line = string | false | null | undefined

export const icalWriter: Writer = (lists, options) => ({
  start: content([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Tickbox//Tickbox//EN',
    lists.length === 1 && lists[0] && `X-WR-CALNAME:${escaped(lists[0].name)}`,
  ]),
  todo: (todo, list) => content(todoLines(todo, list, options)),
  end: content(['END:VCALENDAR']),
})

function todoLines(todo: ExportTodo, list: ExportList, { now, timeZone }: WriteOptions): Line[] {
  return [
    'BEGIN:VTODO',
    `UID:${todo.id}`,
    `DTSTAMP:${stamp(now.toISOString())}`,
    `CREATED:${stamp(todo.createdAt)}`,
    `LAST-MODIFIED:${stamp(todo.updatedAt)}`,
    `SUMMARY:${escaped(todo.title)}`,
    todo.notes && `DESCRIPTION:${escaped(todo.notes)}`,
    `STATUS:${todo.completedAt ? 'COMPLETED' : 'NEEDS-ACTION'}`,
    todo.completedAt && `COMPLETED:${stamp(todo.completedAt)}`,
    todo.completedAt && 'PERCENT-COMPLETE:100',
    ...scheduleLines(todo, timeZone),
    todo.priority && `PRIORITY:${LEVELS[todo.priority]}`,
    todo.tags.length > 0 && `CATEGORIES:${todo.tags.map(escaped).join()}`,
    todo.parentId && `RELATED-TO;RELTYPE=PARENT:${todo.parentId}`,
    `X-TICKBOX-LIST:${list.inbox ? 'Inbox' : escaped(list.name)}`,
    'END:VTODO',
  ]
}

/** A time is floating, as it is in Tickbox: nine o'clock wherever the reader is. */
function scheduleLines({ dueDate, dueTime, repeat, repeatFrom }: ExportTodo, timeZone: string): Line[] {
  if (!dueDate) return []
  const due = dueTime ? `:${stamp(`${dueDate}T${dueTime}:00`)}` : `;VALUE=DATE:${stamp(dueDate)}`
  if (!repeat) return [`DUE${due}`]
  // Beside a time, UNTIL needs one too, and todoman fails on any but UTC.
  const endOf = (day: string): string => stamp(readInstant(`${day}T235959`, timeZone) ?? day)
  const rule = dueTime ? repeat.replace(/(?<=UNTIL=)\d{8}\b/, endOf) : repeat
  return [
    `DTSTART${due}`,
    `DUE${due}`,
    `RRULE:${rule}`,
    repeatFrom === 'completion' && 'X-TICKBOX-REPEAT-FROM:COMPLETION',
  ]
}

const stamp = (iso: string): string => iso.replace(/[-:]|\.\d+/g, '')

const escaped = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/[^\P{Cc}\t]/gu, ' ')

const content = (lines: Line[]): string => lines.map((line) => (line ? `${folded(line)}\r\n` : '')).join('')

function folded(line: string): string {
  if (Buffer.byteLength(line) <= LINE_BYTES) return line
  let text = ''
  let used = 0
  for (const character of line) {
    const size = Buffer.byteLength(character)
    if (used + size > LINE_BYTES) {
      text += '\r\n '
      used = 1
    }
    text += character
    used += size
  }
  return text
}
