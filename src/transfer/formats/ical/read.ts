import { msg } from '@/i18n/message'
import { categoriesOf, isClosed, parentUidOf, priorityOf } from '@/ical/fields'
import { all, beginsCalendar, type Component, first, parameter, textOf, unescaped } from '@/ical/lines'
import { restoreRepeat } from '@/ical/own-repeat'
import { afterDuration, CalendarTimes } from '@/ical/times'
import { daysBetween } from '@/model/dates/calendar'
import { readInstant, readMoment } from '@/model/dates/moments'
import { checkedRule, shiftedRule } from '@/model/repeat/foreign'
import type { ReadContext } from '@/transfer/import/read/context'
import { addNote, type Draft, excerpt, keepInNotes, NOT_A_PRIORITY } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { refusal } from '@/transfer/import/read/refusals'
import { parseFile } from './parse'
import { followSeries } from './series'
import { readReminders, readStart } from './start-and-alarms'

/** Read into fields, or an app's own bookkeeping, as are all names that begin with `X-`. */
const KNOWN = new Set(
  `UID SUMMARY DESCRIPTION STATUS COMPLETED PERCENT-COMPLETE PRIORITY CATEGORIES DUE DTSTART DURATION RRULE EXDATE
  RECURRENCE-ID RELATED-TO CREATED LAST-MODIFIED DTSTAMP SEQUENCE CLASS TRANSP ORGANIZER ATTACH`.split(/\s+/),
)

export const icalImporter: Importer = {
  format: 'ics',
  detect: ({ lines }) => lines.some(beginsCalendar),
  read: ({ text }, context) => readCalendar(text, context),
}

function readCalendar(text: string, context: ReadContext): void {
  const file = parseFile(text, context)
  const calendars = [file, ...file.components.filter(({ name }) => name === 'VCALENDAR')]
  const entries = calendars.flatMap(({ components }) => components)
  const others = entries.filter(({ name }) => name === 'VEVENT' || name === 'VJOURNAL')
  if (others[0] && !entries.some(({ name }) => name === 'VTODO')) {
    throw refusal(msg('import.ical.onlyEvents'))
  }
  if (others[0])
    context.warn(
      others[0],
      msg('import.ical.eventsLeftOut', { count: others.length, events: String(others.length) }),
    )
  context.skipped += others.length
  for (const calendar of calendars) readTodos(calendar, context)
}

function readTodos(calendar: Component, context: ReadContext): void {
  const times = new CalendarTimes(calendar, context.options.timeZone, (name, place) =>
    context.warn(place, msg('import.ical.unknownZone', { name: excerpt(name) })),
  )
  const todos = calendar.components.filter(({ name }) => name === 'VTODO')
  const place = (todo: Component): number => Number.parseFloat(textOf(todo, 'X-APPLE-SORT-ORDER'))
  if (todos.every((todo) => Number.isFinite(place(todo)))) todos.sort((a, b) => place(a) - place(b))

  const occurrences = new Map<string, Component[]>()
  for (const todo of todos)
    if (first(todo, 'RRULE') && !first(todo, 'RECURRENCE-ID')) occurrences.set(textOf(todo, 'UID'), [])
  const seriesOf = (todo: Component): Component[] | undefined =>
    first(todo, 'RECURRENCE-ID') && occurrences.get(textOf(todo, 'UID'))
  for (const todo of todos) seriesOf(todo)?.push(todo)

  const calendarName = textOf(calendar, 'X-WR-CALNAME') || textOf(calendar, 'NAME')
  for (const todo of todos.filter((todo) => !seriesOf(todo))) {
    const draft = readTodo(todo, context)
    draft.list = textOf(todo, 'X-TICKBOX-LIST') || calendarName
    readSchedule(draft, todo, times, context)
    const rest = restoreRepeat(draft, todo)
    keepOthersInNotes(draft, rest)
    readReminders(draft, todo, times)
    if (!draft.repeat) continue
    followSeries(draft, rest, occurrences.get(textOf(todo, 'UID')) ?? [], times, context)
    occurrences.delete(textOf(todo, 'UID'))
  }
}

function readTodo(todo: Component, context: ReadContext): Draft {
  const { timeZone } = context.options
  const draft = context.add({
    line: todo.line,
    id: textOf(todo, 'UID'),
    ref: textOf(todo, 'UID') + textOf(todo, 'RECURRENCE-ID'),
    successorRef: textOf(todo, 'X-TICKBOX-NEXT'),
    parent: parentUidOf(todo),
    title: textOf(todo, 'SUMMARY'),
    completed: isClosed(todo),
    completedAt: readInstant(textOf(todo, 'COMPLETED'), timeZone),
    createdAt: readInstant(textOf(todo, 'CREATED'), timeZone),
    updatedAt: readInstant(textOf(todo, 'LAST-MODIFIED'), timeZone),
    tags: categoriesOf(todo),
  })
  for (const { value } of all(todo, 'DESCRIPTION')) addNote(draft, unescaped(value))
  const priority = textOf(todo, 'PRIORITY')
  if (/^\d?$/.test(priority)) draft.priority = priorityOf(todo)
  else keepInNotes(draft, 'Priority', priority, NOT_A_PRIORITY)
  return draft
}

function readSchedule(draft: Draft, todo: Component, times: CalendarTimes, context: ReadContext): void {
  const start = times.due(first(todo, 'DTSTART'), todo)
  const [rule, ...moreRules] = all(todo, 'RRULE')
  const written = textOf(todo, 'DUE')
  const end = start && afterDuration(start, textOf(todo, 'DURATION'))
  const due = written ? times.due(first(todo, 'DUE'), todo) : (end ?? (rule && start))
  Object.assign(draft, due ?? { dueDate: written })
  draft.repeat = rule?.value.trim()
  draft.repeatFrom = /completion/i.test(textOf(todo, 'X-TICKBOX-REPEAT-FROM')) ? 'completion' : 'due'

  readStart(draft, todo, times)
  if (written || !end) keepInNotes(draft, 'Duration', textOf(todo, 'DURATION'))
  for (const { value } of moreRules) keepInNotes(draft, 'Second repeat', value)

  if (due)
    alignRepeat(draft, readMoment(textOf(todo, 'DTSTART') || written)?.date, (start ?? due).dueDate, context)
}

/** A rule names days in the file's zone, where the series may start on another date than in the user's. */
function alignRepeat(draft: Draft, written: string | undefined, local: string, context: ReadContext): void {
  if (!draft.repeat || !/BY(MONTH)?DAY/i.test(draft.repeat)) return
  const rule = checkedRule(draft.repeat, context.options.timeZone, draft.dueTime)
  const shifted = rule && written && written !== local && shiftedRule(rule, daysBetween(written, local))
  if (shifted) draft.repeat = shifted
  if (draft.dueDate !== (shifted ? local : written)) {
    context.warn(draft, msg('import.ical.repeatOnOtherDay', { title: excerpt(draft.title) }))
  }
}

function keepOthersInNotes(draft: Draft, todo: Component): void {
  const status = textOf(todo, 'STATUS').toLowerCase()
  if (!/^(completed|needs-action|)$/.test(status)) keepInNotes(draft, 'Status', status)
  const percent = Number(textOf(todo, 'PERCENT-COMPLETE'))
  if (percent > 0 && !draft.completed) keepInNotes(draft, 'Progress', `${percent}%`)
  if (!draft.notes) keepInNotes(draft, 'Description', textOf(todo, 'X-ALT-DESC'))

  for (const property of todo.properties) {
    const { name, value } = property
    if (name === 'ATTACH') {
      const isEmbedded = /base64/i.test(parameter(property, 'ENCODING'))
      keepInNotes(
        draft,
        'Attachment',
        isEmbedded ? `${parameter(property, 'FILENAME') || 'a file'} (not imported)` : value,
      )
    } else if (name === 'COMMENT') {
      draft.comments = [...(draft.comments ?? []), { text: unescaped(value) }]
      draft.formerLeftovers = [...(draft.formerLeftovers ?? []), unescaped(value)]
    } else if (!KNOWN.has(name) && !name.startsWith('X-')) {
      keepInNotes(
        draft,
        name === 'URL' ? name : name.charAt(0) + name.slice(1).toLowerCase(),
        unescaped(value),
      )
    }
  }
}
