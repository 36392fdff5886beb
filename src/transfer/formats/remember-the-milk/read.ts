import type { Priority } from '@/model/todo/todo'
import { groupBy } from '@/transfer/group-by'
import type { ReadContext } from '@/transfer/import/read/context'
import { addNote, type Draft, keepInNotes } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { dayStartingAt, dueAt, fromEpoch } from '@/transfer/import/read/instants'
import type { JsonObject } from '@/transfer/import/read/json'

const PRIORITIES = new Map<string, Priority>([
  ['p1', 'high'],
  ['p2', 'medium'],
  ['p3', 'low'],
])

export const rememberTheMilkImporter: Importer<JsonObject> = {
  format: 'remember-the-milk',
  detect: ({ json }) => json?.find((entry) => entry.entries('tasks').some(isTask)) ?? null,
  read: (_, context, account) => readAccount(account, context),
}

const isTask = (task: JsonObject): boolean => task.has('series_id') && task.has('name')
const isOpen = (task: JsonObject): boolean => !task.number('date_completed')
const isTrashed = (task: JsonObject): boolean => Boolean(task.number('date_trashed'))

const namesById = (entries: JsonObject[]): Map<string, string> =>
  new Map(entries.map((entry) => [entry.text('id'), entry.text('name')]))

function readAccount(account: JsonObject, context: ReadContext): void {
  const lists = namesById(account.entries('lists'))
  const locations = namesById(account.entries('locations'))
  const notes = groupBy(account.entries('notes'), (note) => [note.text('series_id'), note])
  const tasks = account.entries('tasks')
  const current = currentOccurrences(tasks.filter((task) => !isTrashed(task)))

  for (const task of tasks) {
    if (isTrashed(task)) {
      context.skipDeleted(task, task.text('name'), 'Remember The Milk')
      continue
    }
    const draft = readTask(task, context)
    draft.list = lists.get(task.text('list_id'))
    keepInNotes(draft, 'Location', locations.get(task.text('location_id')))
    if (!current.has(task)) continue
    for (const note of notes.get(task.text('series_id')) ?? [])
      addNote(draft, `${note.text('title')}\n${note.text('content')}`.trim())
    if (isOpen(task) && task.text('repeat')) {
      draft.repeat = task.text('repeat')
      draft.repeatFrom = task.isTrue('repeat_every') ? 'due' : 'completion'
    }
  }
}

/** Each occurrence is a task. The last open one of a series, or else its last, takes the notes and the repeat. */
function currentOccurrences(tasks: JsonObject[]): Set<JsonObject> {
  const due = (task: JsonObject): number => task.number('date_due') ?? 0
  const sorted = tasks.toSorted((a, b) => Number(isOpen(a)) - Number(isOpen(b)) || due(a) - due(b))
  return new Set(new Map(sorted.map((task) => [task.text('series_id'), task])).values())
}

function readTask(task: JsonObject, context: ReadContext): Draft {
  const { timeZone } = context.options
  const draft = context.add({
    line: task.line,
    ref: task.text('id'),
    parent: task.text('parent_id'),
    title: task.text('name'),
    completed: !isOpen(task),
    completedAt: fromEpoch(task.number('date_completed')),
    createdAt: fromEpoch(task.number('date_created')),
    updatedAt: fromEpoch(task.number('date_modified')),
    startDate: dateIn(task, 'date_start', timeZone).dueDate,
    ...dateIn(task, 'date_due', timeZone),
    priority: PRIORITIES.get(task.word('priority')),
    tags: task.texts('tags'),
  })
  keepInNotes(draft, 'Link', task.text('url'))
  keepInNotes(draft, 'Estimate', task.text('estimate'))
  return draft
}

function dateIn(task: JsonObject, name: string, timeZone: string): Pick<Draft, 'dueDate' | 'dueTime'> {
  const instant = fromEpoch(task.number(name)) ?? (task.word(name) === '0' ? null : task.text(name))
  return task.isTrue(`${name}_has_time`)
    ? dueAt(instant, timeZone)
    : { dueDate: dayStartingAt(instant, timeZone) }
}
