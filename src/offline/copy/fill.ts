import { and, desc, eq, isNotNull, isNull, lt, type SQL, sql } from 'drizzle-orm'
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core'
import type { Actor } from '@/db/actor'
import type { Reader, Tables } from '@/db/database'
import { getList } from '@/lists/queries'
import type { Part, Place, Want } from '@/model/offline/cut'
import type { FillPage } from '@/model/offline/protocol'
import { dueKey } from '@/model/todo/sorting'
import { bytesOf, Room, todosIn, withoutLongNotes } from './page'

/** The next todos of some parts of a list: a page of a first copy, or of a top-up. */
export async function fillPage(
  actor: Actor,
  listId: string,
  wants: Want[],
  size?: number,
): Promise<FillPage> {
  await getList(actor, listId)
  const room = new Room(size)
  const ids: string[] = []
  const edges: FillPage['edges'] = {}
  for (const { part, count, after } of wants) {
    if (room.isFull) break
    const most = Math.min(count, room.rows)
    const found = await rowsOfPart(actor.db.read, listId, part, after, most + 1)
    const taken = room.take(found.slice(0, most))
    ids.push(...taken.map(({ id }) => id))
    edges[part] = taken.length === found.length ? 'end' : taken.at(-1)?.place
  }
  const todos = (await todosIn(actor.db.read, listId, ids)).map(withoutLongNotes)
  return { version: (await getList(actor, listId)).version, todos, edges }
}

export async function rowsOfPart(
  { orm, tables }: Reader,
  listId: string,
  part: Part,
  after: Place | undefined,
  limit: number,
): Promise<{ id: string; bytes: number; place: Place }[]> {
  const { todos } = tables
  const { where, time, order } = walkOf(tables, part)
  const key = [time, order, todos.id]
  const columns = key.filter((column) => column !== undefined)
  const isBackwards = part === 'completed'
  const values = after?.filter((_, index) => key[index])
  const beyond = values && sql`(${sql.join(columns, sql`, `)}) ${isBackwards ? sql`<` : sql`>`} ${values}`

  const rows = await orm
    .select({
      id: todos.id,
      bytes: bytesOf(tables),
      time: sql<string>`${time ?? sql`''`}`,
      order: sql`${order ?? sql`0`}`.mapWith(Number),
    })
    .from(todos)
    .where(and(eq(todos.listId, listId), isNull(todos.deletedAt), ...where, beyond))
    .orderBy(...(isBackwards ? columns.map(desc) : columns))
    .limit(limit)
  return rows.map(({ id, bytes, time, order }) => ({ id, bytes, place: [time, order, id] }))
}

/** Each follows an index, and sorts as `placeIn` does on the device. */
function walkOf({ todos }: Tables, part: Part): { where: SQL[]; time?: SQLiteColumn; order?: SQLiteColumn } {
  const isOpen = sql`${todos.done} = 0`
  return {
    open: { where: [isOpen, isNull(todos.parentId)], order: todos.order },
    subtasks: { where: [isOpen, isNotNull(todos.parentId)], order: todos.order },
    due: { where: [isOpen, lt(todos.dueKey, dueKey(null, null))], time: todos.dueKey, order: todos.order },
    completed: { where: [isNotNull(todos.completedAt)], time: todos.completedAt },
  }[part]
}
