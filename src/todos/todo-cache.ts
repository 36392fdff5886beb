import { type SQL, sql } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import type { Orm, Reader, Tables } from '@/db/database'
import type { Todo } from '@/model/todo/todo'
import { todosWithIds } from './find'

// Most of a page's cost is bringing its rows out of the database, and most have not changed since last
// time. So a page's query returns only which todos it holds, each at which revision.

const CAPACITY_BYTES = 16 * 1024 * 1024

/** Every edit raises `version`. Progress does not, and `updatedAt` tells a reused id apart. */
export interface Revision {
  revision: string
}

export function revisionColumn({ todos }: Tables): SQL<string> {
  const parts = [todos.id, todos.version, todos.updatedAt, todos.subtasks, todos.subtasksDone]
  return sql<string>`${sql.join(parts, sql` || ' ' || `)}`
}

export function selectRevisions(orm: Orm, tables: Tables) {
  return orm.select({ revision: revisionColumn(tables) }).from(tables.todos)
}

const revisionOf = ({ id, version, updatedAt, subtasks, subtasksDone }: Todo): string =>
  `${id} ${version} ${updatedAt} ${subtasks} ${subtasksDone}`

/** Roughly, and with the HTML of its row, which lives as long as the todo is kept here. */
const weightOf = ({ title, notes }: Todo): number => 3000 + 8 * title.length + notes.length

const caches = new WeakMap<Reader, LRUCache<string, Revision & { todo: Todo }>>()

const idOf = ({ revision }: Revision): string => revision.slice(0, revision.indexOf(' '))

/** The todos at these revisions, or undefined if one has changed again already. */
export async function cachedTodos(reader: Reader, wanted: Revision[]): Promise<Todo[] | undefined> {
  const cache = caches.get(reader) ?? new LRUCache({ maxSize: CAPACITY_BYTES })
  caches.set(reader, cache)
  const known = wanted.map((row) => {
    const kept = cache.get(idOf(row))
    return kept?.revision === row.revision ? kept.todo : undefined
  })

  const missing = wanted.filter((_, index) => !known[index]).map(idOf)
  const read = new Map((await todosWithIds(reader, missing)).map((todo) => [revisionOf(todo), todo]))
  for (const [revision, todo] of read) cache.set(todo.id, { revision, todo }, { size: weightOf(todo) })
  const todos = wanted.map(({ revision }, index) => known[index] ?? read.get(revision))
  return todos.every((todo) => todo !== undefined) ? todos : undefined
}
