import { alarmLines, canRing, REMINDERS_MARK } from '@/ical/alarms'
import { LEVELS } from '@/ical/fields'
import { schedulesOf } from '@/ical/schedule'
import { content, escaped, type Line, stamp } from '@/ical/text'
import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { Writer } from '@/transfer/export/writer'

export const icalWriter: Writer = (lists, { now, timeZone }) => ({
  start: content([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Tickbox//Tickbox//EN',
    lists.length === 1 && lists[0] && `X-WR-CALNAME:${escaped(lists[0].name)}`,
  ]),
  todo: (todo, list) =>
    content(
      schedulesOf(todo, timeZone).flatMap((schedule) => todoLines(todo, list, schedule, now, timeZone)),
    ),
  end: content(['END:VCALENDAR']),
})

function todoLines(
  todo: ExportTodo,
  list: ExportList,
  schedule: Line[],
  now: Date,
  timeZone: string,
): Line[] {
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
    ...schedule,
    todo.priority && `PRIORITY:${LEVELS[todo.priority]}`,
    todo.tags.length > 0 && `CATEGORIES:${todo.tags.map(escaped).join()}`,
    todo.parentId && `RELATED-TO;RELTYPE=PARENT:${todo.parentId}`,
    todo.repeat && todo.successorId && `X-TICKBOX-NEXT:${todo.successorId}`,
    `X-TICKBOX-LIST:${list.inbox ? 'Inbox' : escaped(list.name)}`,
    todo.reminders && `${REMINDERS_MARK}:SET`,
    ...(todo.reminders ?? [])
      .filter((reminder) => canRing(reminder, todo.dueDate))
      .flatMap((reminder) => [
        'BEGIN:VALARM',
        ...alarmLines(reminder, escaped(todo.title), timeZone),
        'END:VALARM',
      ]),
    'END:VTODO',
  ]
}
