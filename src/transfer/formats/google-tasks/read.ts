import { later } from '@/model/dates/calendar'
import { dueIn, readInstant, readMoment } from '@/model/dates/moments'
import type { ParsedList } from '@/model/transfer/parsed-file'
import type { ReadContext } from '@/transfer/import/read/context'
import { keepInNotes, NOT_A_REPEAT } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { instantInWords } from '@/transfer/import/read/instants'
import { type JsonObject, sortedBy } from '@/transfer/import/read/json'

const KNOWN = new Set(
  `kind id etag title notes status due completed created updated parent position hidden deleted links starred
  selflink webviewlink task_type task_recurrence_id scheduled_time`.split(/\s+/),
)

export const googleTasksImporter: Importer<JsonObject[]> = {
  format: 'google-tasks',
  detect: ({ json }) => (json?.some(isGoogleTasks) ? json : null),
  read: (_, context, entries) => readGoogleTasks(entries, context),
}

const isTask = (entry: JsonObject): boolean => entry.word('kind') === 'tasks#task' || entry.has('status')

function isGoogleTasks(entry: JsonObject): boolean {
  if (entry.word('kind').startsWith('tasks#')) return true
  return entry.word('status') === 'needsaction' || entry.entries('items').some(isGoogleTasks)
}

/** Takeout nests tasks in lists; the API gives the tasks of one list. */
function readGoogleTasks(
  entries: JsonObject[],
  context: ReadContext,
  list?: ParsedList,
  within?: JsonObject,
): void {
  const schedules = new Map(
    within?.entries('recurrences').map((rule) => [rule.text('id'), rule.text('schedule')]),
  )
  const tasks = entries.filter(isTask)
  const ordered = tasks.every((task) => task.has('position')) ? sortedBy(tasks, 'position') : tasks
  for (const task of ordered) readTask(task, list, schedules, context)
  for (const group of entries.filter((entry) => !isTask(entry))) {
    const named = group.has('title') ? context.addList({ name: group.text('title') }) : list
    readGoogleTasks(group.entries('items'), context, named, group)
  }
}

function readTask(
  task: JsonObject,
  list: ParsedList | undefined,
  schedules: Map<string, string>,
  context: ReadContext,
): void {
  if (task.isTrue('deleted')) {
    context.skipDeleted(task, task.text('title'), 'Google Tasks')
    return
  }
  const { timeZone } = context.options
  const draft = context.add({
    line: task.line,
    ref: task.text('id').trim(),
    list,
    parent: task.text('parent').trim(),
    title: task.text('title'),
    notes: task.text('notes').trim(),
    completed: task.word('status') === 'completed',
    completedAt: readInstant(task.text('completed'), timeZone),
    createdAt: readInstant(task.text('created'), timeZone),
    updatedAt: readInstant(task.text('updated'), timeZone),
    dueDate: dateOf(task.text('due'), timeZone),
    former: { dueDate: dateOf(task.text('due'), 'UTC') },
    priority: task.isTrue('starred') ? 'high' : null,
  })
  for (const slot of task.entries('scheduled_time'))
    keepInNotes(draft, 'Scheduled', instantInWords(slot.text('start'), timeZone))
  for (const link of task.entries('links'))
    keepInNotes(draft, 'Link', `${link.text('description')} ${link.text('link')}`)
  const series = task.text('task_recurrence_id')
  if (series && !draft.completed)
    keepInNotes(draft, 'Repeat', schedules.get(series) || 'in Google Tasks', NOT_A_REPEAT)
  task.keepOthersInNotes(draft, KNOWN)
}

/** `due` is a day's midnight: in UTC, which the user's zone must not move, or in the zone where it was set. */
function dateOf(due: string, timeZone: string): string {
  const moment = readMoment(due)
  if (!moment) return due
  const inUtc = dueIn(moment, 'UTC')
  if (inUtc.dueTime === '00:00') return inUtc.dueDate
  return moment.offset === 0 ? later(moment.date, dueIn(moment, timeZone).dueDate) : moment.date
}
