import { and, eq, inArray, isNotNull, ne, notExists, type SQL, sql } from 'drizzle-orm'
import type { Database, Reader, Tables, Transaction } from '@/db/database'
import { inChunks } from '@/db/insert'
import type { Todo } from '@/model/todo/todo'

const ENDING = '.ics'

export const defaultName = (todoId: string): string => todoId + ENDING

/** Joins a todo to the name that a client gave it. */
export const isNameOfTodo = ({ todos, resourceNames }: Tables): SQL | undefined =>
  and(eq(resourceNames.todoId, todos.id), isNotNull(resourceNames.givenIn))

/**
 * A todo's name, given that join. A move can bring two of one name into a list: the one that was named there
 * keeps it, or else the older, and the other goes by its id.
 */
export const servedName = (): SQL<string> => sql`case
  when resource_names.name is null then todos.id || '.ics'
  when exists (
    select 1 from resource_names rivals cross join todos rival
    where rivals.name = resource_names.name and rivals.given_in is not null and rivals.todo_id <> todos.id
      and rival.id = rivals.todo_id and rival.list_id = todos.list_id and rival.deleted_at is null
      and (rivals.given_in = todos.list_id or (resource_names.given_in <> todos.list_id and rival.id < todos.id))
  ) then todos.id || '.ics'
  else resource_names.name end`

/** The todos that have, or ever had, any of these names, in whatever list. */
export async function idsEverNamed({ orm, tables }: Reader, names: string[]): Promise<string[]> {
  const { todoId, name } = tables.resourceNames
  const ids = names.filter((one) => one.endsWith(ENDING)).map((one) => one.slice(0, -ENDING.length))
  for (const some of inChunks(names)) {
    const rows = await orm.select({ todoId }).from(tables.resourceNames).where(inArray(name, some))
    ids.push(...rows.map((row) => row.todoId))
  }
  return [...new Set(ids)]
}

/** Every name that clients have given these todos. */
export async function givenNames(
  { orm, tables: { resourceNames } }: Reader,
  todoIds: string[],
): Promise<Tables['resourceNames']['$inferSelect'][]> {
  const found = []
  for (const ids of inChunks(todoIds))
    found.push(await orm.select().from(resourceNames).where(inArray(resourceNames.todoId, ids)))
  return found.flat()
}

/** Its earlier name is kept, so that clients can be told that it has gone. */
export async function giveName(
  { orm, tables: { resourceNames } }: Transaction,
  { id: todoId, listId }: Todo,
  name: string,
  { isNew = false } = {},
): Promise<void> {
  if (!isNew) {
    await orm
      .insert(resourceNames)
      .values({ todoId, name: defaultName(todoId) })
      .onConflictDoNothing()
    await orm.update(resourceNames).set({ givenIn: null }).where(eq(resourceNames.todoId, todoId))
  }
  // One in the trash, or in another list by now, no longer has the first claim to the name here.
  await orm
    .update(resourceNames)
    .set({ givenIn: '' })
    .where(
      and(eq(resourceNames.name, name), eq(resourceNames.givenIn, listId), ne(resourceNames.todoId, todoId)),
    )
  await orm
    .insert(resourceNames)
    .values({ todoId, name, givenIn: listId })
    .onConflictDoUpdate({ target: [resourceNames.todoId, resourceNames.name], set: { givenIn: listId } })
}

/** Forgets the names of destroyed todos that the change log no longer tells of. */
export async function pruneNames(db: Database): Promise<void> {
  const { orm, tables } = db.read
  const { resourceNames, todos, changes } = tables
  const { todoId } = resourceNames
  const unused = await orm
    .selectDistinct({ todoId })
    .from(resourceNames)
    .where(
      and(
        notExists(orm.select({ id: todos.id }).from(todos).where(eq(todos.id, todoId))),
        notExists(orm.select({ id: changes.todoId }).from(changes).where(eq(changes.todoId, todoId))),
      ),
    )
  for (const ids of inChunks(unused.map((row) => row.todoId)))
    await db.write((tx) => tx.orm.delete(resourceNames).where(inArray(todoId, ids)))
}
