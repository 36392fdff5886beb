import { msg } from '@/i18n/message'
import type { PlainList } from '@/model/transfer/parsed-file'
import { type Draft, excerpt, type Findings, leave, NOT_A_REPEAT } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import type { Entry } from '@/transfer/import/read/json'
import { dueIn, dueInWords, readInstant, readMoment } from '@/transfer/import/read/moments'

const KNOWN = new Set(
  `kind id etag title notes status due completed created updated parent position hidden deleted links starred
  selflink webviewlink task_type task_recurrence_id scheduled_time`.split(/\s+/),
)

export const googleTasksImporter: Importer<Entry[]> = {
  format: 'google-tasks',
  detect: ({ json }) => (json?.some(isGoogleTasks) ? json : null),
  read: (_, found, entries) => readGoogleTasks(entries, found),
}

const isTask = (entry: Entry): boolean => entry.word('kind') === 'tasks#task' || entry.has('status')

function isGoogleTasks(entry: Entry): boolean {
  if (entry.word('kind').startsWith('tasks#')) return true
  return entry.word('status') === 'needsaction' || entry.entries('items').some(isGoogleTasks)
}

/** Takeout nests tasks in lists; the API gives the tasks of one list. */
function readGoogleTasks(entries: Entry[], found: Findings, list?: PlainList, within?: Entry): void {
  const schedules = new Map(
    within?.entries('recurrences').map((rule) => [rule.text('id'), rule.text('schedule')]),
  )
  const tasks = entries.filter(isTask)
  if (tasks.every((task) => task.has('position'))) {
    tasks.sort((a, b) => (a.number('position') ?? 0) - (b.number('position') ?? 0))
  }
  for (const task of tasks) readTask(task, list, schedules, found)
  for (const group of entries.filter((entry) => !isTask(entry))) {
    const named = group.has('title') ? found.addList({ name: group.text('title') }) : list
    readGoogleTasks(group.entries('items'), found, named, group)
  }
}

function readTask(
  task: Entry,
  list: PlainList | undefined,
  schedules: Map<string, string>,
  found: Findings,
): void {
  if (task.word('deleted') === 'true') {
    found.skip(task, msg('import.googleTasks.deleted', { title: excerpt(task.text('title')) }))
    return
  }
  const { timeZone } = found.options
  const draft = found.add({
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
    dueDate: dateOf(task.text('due')),
    priority: task.word('starred') === 'true' ? 'high' : null,
  })
  readScheduledTime(task, draft, timeZone)
  for (const link of task.entries('links'))
    leave(draft, 'Link', `${link.text('description')} ${link.text('link')}`)
  const series = task.text('task_recurrence_id')
  if (series && !draft.completed)
    leave(draft, 'Repeat', schedules.get(series) || 'in Google Tasks', NOT_A_REPEAT)
  task.leaveOthers(draft, KNOWN)
}

/** `due` is a date dressed as midnight in UTC, so the user's zone must not move it. */
function dateOf(due: string): string {
  const moment = readMoment(due)
  if (!moment) return due
  const inUtc = dueIn(moment, 'UTC')
  return inUtc.dueTime === '00:00' ? inUtc.dueDate : moment.date
}

function readScheduledTime(task: Entry, draft: Draft, timeZone: string): void {
  for (const slot of task.entries('scheduled_time')) {
    const start = readMoment(slot.text('start'))
    leave(draft, 'Scheduled', start ? dueInWords(dueIn(start, timeZone)) : slot.text('start'))
  }
}
