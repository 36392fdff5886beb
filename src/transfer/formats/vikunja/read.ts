import type { ParsedList, ParsedSection } from '@/model/transfer/parsed-file'
import type { ReadContext } from '@/transfer/import/read/context'
import type { Importer } from '@/transfer/import/read/importer'
import { type JsonObject, sortedBy } from '@/transfer/import/read/json'
import { keepDescription } from '@/transfer/import/read/list-description'
import { readTask, textOf } from './task'

/** Every project has these, whether or not anyone opened its board. */
const DEFAULT_BUCKETS = /^(backlog|to-do|done)$/

export const vikunjaImporter: Importer<JsonObject[]> = {
  format: 'vikunja',
  detect({ json }) {
    const projects = json?.flatMap(withInnerProjects)
    return projects?.some(isProject) ? projects : null
  },
  read(_, context, projects) {
    // Favourites and saved filters pose as projects, with ids below zero.
    const real = projects.filter((project) => project.has('tasks') && (project.number('id') ?? 0) >= 0)
    for (const project of real) readProject(project, context)
  },
}

/** Older versions put `lists` in namespaces. */
function withInnerProjects(entry: JsonObject): JsonObject[] {
  return [
    entry,
    ...[...entry.entries('lists'), ...entry.entries('child_projects')].flatMap(withInnerProjects),
  ]
}

function isProject(entry: JsonObject): boolean {
  if (!entry.has('title') || !entry.has('tasks')) return false
  if (entry.has('parent_project_id') || entry.has('namespace_id')) return true
  return entry.entries('tasks').some((task) => task.has('done') && task.has('repeat_after'))
}

function readProject(project: JsonObject, context: ReadContext): void {
  const list = context.addList({ name: project.text('title') })
  keepDescription(list, textOf(project.text('description')), project, context)
  const sections = readBuckets(project, list, context)
  for (const task of project.entries('tasks')) {
    const draft = readTask(task, context)
    draft.list = list
    draft.section = sections.get(task.text('id'))
    if (project.isTrue('is_archived')) draft.tags?.push('archived')
  }
}

/** The section of each task, by its id. A project may have several boards, of which the first counts. */
function readBuckets(
  project: JsonObject,
  list: ParsedList,
  context: ReadContext,
): Map<string, ParsedSection> {
  const all = project.entries('buckets')
  const ofFirstBoard = all.filter(
    (bucket) => bucket.text('project_view_id') === all[0]?.text('project_view_id'),
  )
  const buckets = sortedBy(ofFirstBoard, 'position')
  const places = [
    ...project.entries('tasks').map((task) => ({ task: task.text('id'), bucket: task.text('bucket_id') })),
    ...project
      .entries('task_buckets')
      .map((row) => ({ task: row.text('task_id'), bucket: row.text('bucket_id') })),
  ]
  const filled = new Set(places.map(({ bucket }) => bucket))
  const isUntouched = (bucket: JsonObject): boolean =>
    DEFAULT_BUCKETS.test(bucket.word('title')) ||
    (bucket.word('title') === 'doing' && !filled.has(bucket.text('id')))

  const byTask = new Map<string, ParsedSection>()
  if (buckets.every(isUntouched)) return byTask
  const sections = new Map(
    buckets.map((bucket) => [bucket.text('id'), context.addSection(list, { name: bucket.text('title') })]),
  )
  for (const { task, bucket } of places) {
    const section = sections.get(bucket)
    if (section) byTask.set(task, section)
  }
  return byTask
}
