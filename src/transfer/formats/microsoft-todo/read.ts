import { instantOf, readInstant, readMoment } from '@/model/dates/moments'
import { isTimeZone } from '@/model/dates/zones'
import type { Priority } from '@/model/todo/todo'
import type { ParsedList } from '@/model/transfer/parsed-file'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes } from '@/transfer/import/read/draft'
import { markdownOf } from '@/transfer/import/read/html'
import type { Importer } from '@/transfer/import/read/importer'
import { dayStartingAt, reminderAt } from '@/transfer/import/read/instants'
import type { JsonObject } from '@/transfer/import/read/json'
import { ruleOf } from './recurrence'

/** Normal is the default, and so no priority. */
const PRIORITIES = new Map<string, Priority>([
  ['high', 'high'],
  ['low', 'low'],
])
const OTHER_STATUSES = new Map([
  ['inprogress', 'In progress'],
  ['waitingonothers', 'Waiting on others'],
  ['deferred', 'Deferred'],
])
const GRAPH_FIELDS = [
  '@odata.etag',
  'isreminderon',
  'createddatetime',
  'duedatetime',
  'checklistitems',
  'body',
]

export const microsoftTodoImporter: Importer<JsonObject[]> = {
  format: 'microsoft-todo',
  detect: ({ json }) => (json?.some(holdsTask) ? json : null),
  read: (_, context, entries) => readEntries(entries, context),
}

function isTask(entry: JsonObject): boolean {
  if (!entry.has('title') || !entry.has('status')) return false
  if (GRAPH_FIELDS.some((name) => entry.has(name)) && entry.has('importance')) return true
  return entry.text('status') === 'notStarted' || entry.has('@odata.etag')
}

/** Graph answers with `value`, and the scripts that export a whole account put `tasks` in `lists`. */
const within = (entry: JsonObject): JsonObject[] =>
  ['value', 'lists', 'tasks'].flatMap((name) => entry.entries(name))

const holdsTask = (entry: JsonObject): boolean => isTask(entry) || within(entry).some(holdsTask)

function readEntries(entries: JsonObject[], context: ReadContext, list?: ParsedList): void {
  for (const entry of entries) {
    if (entry.has('status')) readTask(entry, list, context)
    else readEntries(within(entry), context, listOf(entry.entry('list') ?? entry, context) ?? list)
  }
}

function listOf(entry: JsonObject, context: ReadContext): ParsedList | undefined {
  const name = entry.text('displayname') || entry.text('name') || entry.text('title')
  if (!name) return undefined
  return context.addList(entry.word('wellknownlistname') === 'defaultlist' ? { name, inbox: true } : { name })
}

function readTask(task: JsonObject, list: ParsedList | undefined, context: ReadContext): void {
  const { timeZone } = context.options
  const draft = context.add({
    line: task.line,
    ref: task.text('id'),
    list,
    title: task.text('title'),
    notes: notesOf(task),
    completed: task.word('status') === 'completed',
    completedAt: readInstant(instantIn(task.entry('completeddatetime')), timeZone),
    createdAt: readInstant(task.text('createddatetime'), timeZone),
    updatedAt: readInstant(task.text('lastmodifieddatetime'), timeZone),
    dueDate: dayIn(task.entry('duedatetime'), timeZone),
    startDate: dayIn(task.entry('startdatetime'), timeZone),
    priority: PRIORITIES.get(task.word('importance')),
    tags: task.texts('categories'),
  })
  const reminders = reminderAt(instantIn(task.entry('reminderdatetime')), timeZone)
  if (task.isTrue('isreminderon') && reminders.length > 0) draft.reminders = reminders
  if (!draft.completed) draft.repeat = ruleOf(task.entry('recurrence'))
  keepInNotes(draft, 'Status', OTHER_STATUSES.get(task.word('status')))
  for (const link of task.entries('linkedresources'))
    keepInNotes(draft, 'Link', `${link.text('displayname')} ${link.text('weburl')}`)
  for (const file of task.entries('attachments')) keepInNotes(draft, 'Attachment', file.text('name'))
  for (const step of task.entries('checklistitems')) readStep(step, draft, context)
}

function readStep(step: JsonObject, parent: Draft, context: ReadContext): void {
  context.add({
    line: step.line,
    parent,
    title: step.text('displayname'),
    completed: step.isTrue('ischecked'),
    completedAt: readInstant(step.text('checkeddatetime'), context.options.timeZone),
  })
}

function notesOf(task: JsonObject): string {
  const body = task.entry('body')
  if (!body) return task.text('body').trim()
  return body.word('contenttype') === 'html' ? markdownOf(body.text('content')) : body.text('content').trim()
}

/** A zone that only Windows knows is the one that the user asked Graph for, so its time stands as written. */
function instantIn(field: JsonObject | undefined): string {
  const written = field?.text('datetime') ?? ''
  if (written.startsWith('0001')) return ''
  const moment = readMoment(written)
  const zone = field?.text('timezone') ?? ''
  return moment && zone && isTimeZone(zone) ? instantOf(moment, zone).toISOString() : written
}

/** To Do has days without times, and Graph gives their local midnight in UTC. */
function dayIn(field: JsonObject | undefined, timeZone: string): string | null {
  const instant = instantIn(field)
  if (!instant) return null
  return dayStartingAt(
    field?.word('timezone') === 'utc' ? instant : (field?.text('datetime') ?? ''),
    timeZone,
  )
}
