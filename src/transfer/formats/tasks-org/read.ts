import type { Priority } from '@/model/todo/todo'
import type { ParsedList } from '@/model/transfer/parsed-file'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, keepInNotes, NOT_A_PRIORITY } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { fromEpoch } from '@/transfer/import/read/instants'
import type { JsonObject } from '@/transfer/import/read/json'
import { readSchedule } from './schedule'

/** 3 is none. */
const PRIORITIES: Priority[] = ['high', 'medium', 'low']

export const tasksOrgImporter: Importer<JsonObject> = {
  format: 'tasks-org',
  detect({ json }) {
    const data = json?.[0]?.entry('data')
    const isBackup = data?.has('caldavcalendars') || data?.entry('tasks')?.entry('task')?.has('title')
    return data && isBackup ? data : null
  },
  read: (_, context, data) => readBackup(data, context),
}

/** A task that was moved keeps a deleted link to its former list. Older backups hold Google's lists apart. */
function linkOf(entry: JsonObject): JsonObject | undefined {
  return [...entry.entries('caldavtasks'), ...entry.entries('google')].find((link) => !link.number('deleted'))
}

function readBackup(data: JsonObject, context: ReadContext): void {
  const lists = new Map<string | undefined, ParsedList>()
  for (const list of data.entries('caldavcalendars'))
    lists.set(list.text('uuid'), context.addList({ name: list.text('name') }))
  for (const list of data.entries('googletasklists'))
    lists.set(list.text('remoteid'), context.addList({ name: list.text('title') }))
  const places = new Map(data.entries('places').map((place) => [place.text('uid'), place]))

  const byRemoteId = new Map<string, Draft>()
  const parentIds = new Map<Draft, string>()
  for (const entry of data.entries('tasks')) {
    const draft = readTask(entry, context)
    if (!draft) continue
    for (const geofence of entry.entries('geofences')) {
      const place = places.get(geofence.text('place'))
      keepInNotes(draft, 'Location', place?.text('name') || place?.text('address'))
    }
    const link = linkOf(entry)
    if (!link) continue
    draft.list = lists.get(link.text('calendar') || link.text('listid'))
    byRemoteId.set(link.text('remoteid'), draft)
    if (link.text('remoteparent')) parentIds.set(draft, link.text('remoteparent'))
  }
  for (const [draft, id] of parentIds) draft.parent = byRemoteId.get(id) ?? id
}

function readTask(entry: JsonObject, context: ReadContext): Draft | null {
  const task = entry.entry('task') ?? entry
  const instant = (name: string, older: string): string | null =>
    fromEpoch(task.number(name) ?? task.number(older))
  if (instant('deletiondate', 'deleted')) {
    context.skipDeleted(task, task.text('title'), 'Tasks.org')
    return null
  }
  const completedAt = instant('completiondate', 'completed')
  const draft = context.add({
    line: task.line,
    ref: task.text('remoteid'),
    title: task.text('title'),
    notes: task.text('notes').trim(),
    completed: completedAt !== null,
    completedAt,
    createdAt: instant('creationdate', 'created'),
    updatedAt: instant('modificationdate', 'modified'),
    priority: PRIORITIES[task.number('priority') ?? 3],
    tags: entry.entries('tags').map((tag) => tag.text('name')),
    comments: entry.entries('comments').map((comment) => ({
      text: comment.text('message'),
      mine: true,
      createdAt: fromEpoch(comment.number('created')),
    })),
  })
  if (task.number('priority') === null) keepInNotes(draft, 'Priority', task.text('priority'), NOT_A_PRIORITY)
  readSchedule(task, entry.entries('alarms'), draft, context.options.timeZone)
  const estimate = Math.round((task.number('estimatedseconds') ?? 0) / 60)
  if (estimate > 0) keepInNotes(draft, 'Estimate', `${estimate} min`)
  return draft
}
