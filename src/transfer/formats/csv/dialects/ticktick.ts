import { minutesIn } from '@/ical/alarms'
import { addDays, isDate } from '@/model/dates/calendar'
import { instantOf, readMoment } from '@/model/dates/moments'
import { isTimeZone, wallClock } from '@/model/dates/zones'
import type { Reminder } from '@/model/todo/reminders'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes, NOT_REMINDERS } from '@/transfer/import/read/draft'
import type { Cell } from '../table'
import { type Dialect, hasColumns, numberIn, onClock, type Source } from './dialect'

const PRIORITIES = new Map([
  [0, ''],
  [1, 'low'],
  [3, 'medium'],
  [5, 'high'],
])
const STATUSES = new Map([
  [0, 'open'],
  [1, 'done'],
  [2, 'done'],
  [-1, 'Cancelled'],
])
const ITEM = /([▫▪])\uFE0F?([^▫▪\r\n]*)[\r\n]*/g

export const tickTick: Dialect = {
  format: 'ticktick',
  recognises: (header) => hasColumns(header, 'listname', 'title', 'ischecklist'),
  hasPreamble: true,
  fields: {
    notes: (cell) => (isChecklist(cell) ? cell('content').replace(ITEM, '') : cell('content')),
    done: statusOf,
    // A reopened task keeps the time at which it was completed.
    completedAt: (cell) => (isOpen(cell) ? '' : cell('completedtime')),
    priority: (cell) => PRIORITIES.get(numberIn(cell('priority'))) ?? cell('priority'),
    start: (cell, source) => datesOf(cell, source).start,
    due: (cell, source) => datesOf(cell, source).due,
    repeat: (cell) => (isOpen(cell) ? cell('repeat').replace(/^RRULE:/, '') : ''),
    section: (cell) => cell('columnname').replace(/^Not Sectioned$/i, ''),
    parent: (cell) => cell('parentid'),
  },
  quiet:
    `kind content ischecklist startdate duedate reminder repeat priority status completedtime order timezone
    isallday isfloating columnname columnorder viewmode parentid projectkind`.split(/\s+/),
  finish(draft, cell, source, context) {
    const order = Number.parseFloat(cell('order'))
    if (Number.isFinite(order)) draft.order = order
    readReminders(draft, cell, source)
    if (isChecklist(cell)) addItems(draft, cell('content'), context)
  },
}

const isTrue = (text: string): boolean => /^(true|y)$/i.test(text)
const isChecklist = (cell: Cell): boolean => isTrue(cell('ischecklist')) || cell('kind') === 'CHECKLIST'
const isOpen = (cell: Cell): boolean => statusOf(cell) === 'open'

function statusOf(cell: Cell): string {
  return STATUSES.get(numberIn(cell('status'))) ?? cell('status')
}

/** Times are in UTC. A whole day, or a floating time, is what the clock showed in the row's own zone. */
function datesOf(cell: Cell, { timeZone }: Source): { start: string; due: string } {
  const isAllDay = isTrue(cell('isallday'))
  const keepsZone = (isAllDay || isTrue(cell('isfloating'))) && isTimeZone(cell('timezone'))
  const local = (text: string): string => {
    const shown = onClock(text, keepsZone ? cell('timezone') : timeZone)
    return isAllDay && isDate(shown.slice(0, 10)) ? shown.slice(0, 10) : shown
  }
  const start = local(cell('startdate'))
  const due = local(cell('duedate')) || start
  if (!start || start === due) return { start: '', due }
  // A range of whole days ends at the midnight after its last.
  return { start, due: isAllDay && isDate(due) && start < due ? addDays(due, -1) : due }
}

/** Each is an offset such as `-PT30M` from the start, which for a whole day is its midnight. */
function readReminders(draft: Draft, cell: Cell, source: Source): void {
  const { start, due } = datesOf(cell, source)
  for (const offset of cell('reminder')
    .split(/[\s,;]+/)
    .filter(Boolean)) {
    const minutes = minutesIn(offset.replace(/^TRIGGER:/, ''))
    const isBeforeDue = minutes !== null && minutes <= 0 && !start && draft.dueTime
    const reminder = isBeforeDue ? { minutesBefore: Math.abs(minutes) } : reminderAfter(start || due, minutes)
    if (reminder) draft.reminders = [...(draft.reminders ?? []), reminder]
    else keepInNotes(draft, 'Reminder', offset, NOT_REMINDERS)
  }
}

function reminderAfter(text: string, minutes: number | null): Reminder | null {
  const moment = readMoment(text)
  if (!moment || minutes === null) return null
  const from = instantOf({ ...moment, time: moment.time ?? '00:00' }, 'UTC')
  const { date, time } = wallClock(new Date(from.getTime() + minutes * 60_000), 'UTC')
  return { at: `${date}T${time}` }
}

function addItems(parent: Draft, content: string, context: ReadContext): void {
  for (const [, mark, title = ''] of content.matchAll(ITEM)) {
    if (title.trim()) context.add({ title, line: parent.line, parent, completed: mark === '▪' })
  }
}
