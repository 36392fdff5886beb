import { and, eq, inArray, isNull, type SQL, sql } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { inChunks } from '@/db/insert'
import type { Todo } from '@/model/todo/todo'
import { defaultName, givenNames, idsEverNamed, isNameOfTodo, servedName } from './names'

// None of these checks access: the caller has found the list among the user's.

/** A todo as a calendar's member. `withTexts()` adds its text. */
export interface Resource {
  todoId: string
  /** The last part of its address, decoded. */
  name: string
  /** With its quotes. */
  etag: string
  updatedAt: string
}

const SLICE = 500

/** The time tells apart equal versions from before and after a backup was restored. */
export const etagOf = ({ id, version, updatedAt }: Pick<Todo, 'id' | 'version' | 'updatedAt'>): string =>
  `"${id.slice(-8)}-${version}-${Date.parse(updatedAt).toString(36)}"`

/** All of a list's resources, a slice at a time. Their ids are read first, so one that moves meanwhile is not missed. */
export async function* resourcesIn(reader: Reader, listId: string): AsyncGenerator<Resource[]> {
  const { todos } = reader.tables
  const rows = await reader.orm.select({ id: todos.id }).from(todos).where(eq(todos.listId, listId))
  for (const slice of inChunks(rows, SLICE)) {
    const ids = slice.map(({ id }) => id)
    const resources = await resourcesWithIds(reader, listId, ids)
    if (resources.length > 0) yield resources
  }
}

/** Those of these names that the list has. */
export async function resourcesNamed(reader: Reader, listId: string, names: string[]): Promise<Resource[]> {
  const wanted = new Set(names)
  const candidates = await resourcesWithIds(reader, listId, await idsEverNamed(reader, [...wanted]))
  return candidates.filter(({ name }) => wanted.has(name))
}

export async function resourceNamed(
  reader: Reader,
  listId: string,
  name: string,
): Promise<Resource | undefined> {
  return (await resourcesNamed(reader, listId, [name]))[0]
}

export interface ResourceChanges {
  changed: Resource[]
  /** The names of those that were trashed, destroyed, moved away or renamed. */
  gone: string[]
}

/** What to tell a client of these todos, which the list's log names. */
export async function changesOf(reader: Reader, listId: string, ids: string[]): Promise<ResourceChanges> {
  const given = await givenNames(reader, ids)
  const named = new Set(given.map(({ todoId }) => todoId))
  const names = [...given.map(({ name }) => name), ...ids.filter((id) => !named.has(id)).map(defaultName)]

  // A todo that shares a name with one of these may have gained or lost it.
  const logged = new Set(ids)
  const namesakes = await idsEverNamed(reader, [...new Set(given.map(({ name }) => name))])
  const changed = await resourcesWithIds(reader, listId, [...new Set([...ids, ...namesakes])])
  const rivals = changed.filter(({ todoId }) => !logged.has(todoId))
  const contested = new Set(rivals.map(({ name }) => name))
  const fallbacks = [...rivals, ...given.filter(({ name }) => contested.has(name))]

  const present = new Set(changed.map(({ name }) => name))
  const possible = new Set([...names, ...fallbacks.map(({ todoId }) => defaultName(todoId))])
  return { changed, gone: [...possible].filter((name) => !present.has(name)) }
}

export async function resourcesWithIds(
  { orm, tables }: Reader,
  listId: string,
  ids: string[],
): Promise<Resource[]> {
  const { todos, resourceNames } = tables
  // As an expression, the list does not tempt the planner away from the ids.
  const isInList: SQL = sql`${todos.listId} || '' = ${listId}`
  const found: Resource[][] = []
  for (const some of inChunks(ids, SLICE)) {
    const rows = await orm
      .select({ id: todos.id, version: todos.version, updatedAt: todos.updatedAt, name: servedName() })
      .from(todos)
      .leftJoin(resourceNames, isNameOfTodo(tables))
      .where(and(inArray(todos.id, some), isInList, isNull(todos.deletedAt)))
    found.push(
      rows.map((row) => ({ todoId: row.id, name: row.name, etag: etagOf(row), updatedAt: row.updatedAt })),
    )
  }
  return found.flat()
}
