import { and, eq, gt, lte, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { epochOf } from '@/db/epoch'
import { getList } from '@/lists/queries'
import type { List } from '@/model/list'
import { MOST } from '@/model/offline/cut'
import type { DeltaPage, Since } from '@/model/offline/protocol'
import { bytesOf, PAGE_ROWS, Room, todosIn, withoutLongNotes } from './page'

/** The todos that the log names next. Null if the device has to start afresh. */
export async function deltaPage(
  actor: Actor,
  listId: string,
  { epoch, ...since }: Since & { epoch: string },
  size?: number,
): Promise<DeltaPage | null> {
  const { read } = actor.db
  const list = await getList(actor, listId)
  if (since.version > list.version || epoch !== (await epochOf(read))) return null
  if (!since.after && (await isFirstCopyCheaper(read, list, since))) return null

  const { changes, todos } = read.tables
  const room = new Room(size)
  const found = await read.orm
    .select({ id: changes.todoId, version: changes.version, bytes: bytesOf(read.tables) })
    .from(changes)
    .leftJoin(todos, eq(todos.id, changes.todoId))
    .where(unseen(read, list, since))
    .orderBy(changes.version, changes.todoId)
    .limit(room.rows + 1)
  // Asked after the log was read, since it may be pruned at any moment.
  if (await isPruned(read, list, since)) return null

  const taken = room.take(found)
  const last = taken.length < found.length ? taken.at(-1) : undefined
  const ids = [...new Set(taken.map(({ id }) => id))]
  const present = await todosIn(read, listId, ids)
  return {
    todos: present.map(withoutLongNotes),
    gone: ids.filter((id) => !present.some((todo) => todo.id === id)),
    next: last ? { version: last.version, after: last.id } : { version: list.version },
  }
}

function unseen({ tables: { changes } }: Reader, list: List, { version, after }: Since): SQL | undefined {
  const isLater = after
    ? sql`(${changes.version}, ${changes.todoId}) > ${[version, after]}`
    : gt(changes.version, version)
  return and(eq(changes.listId, list.id), isLater, lte(changes.version, list.version))
}

async function isFirstCopyCheaper(reader: Reader, list: List, since: Since): Promise<boolean> {
  const { changes } = reader.tables
  const copied = Math.min(list.open, MOST.open) + Math.min(list.done, MOST.completed)
  const beyond = await reader.orm
    .select({ version: changes.version })
    .from(changes)
    .where(unseen(reader, list, since))
    .limit(1)
    .offset(copied + PAGE_ROWS)
  return beyond.length > 0
}

async function isPruned({ orm, tables: { lists } }: Reader, { id }: List, since: Since): Promise<boolean> {
  const [list] = await orm.select({ loggedAfter: lists.loggedAfter }).from(lists).where(eq(lists.id, id))
  const wholeVersion = since.after ? since.version - 1 : since.version
  return !list || wholeVersion < list.loggedAfter
}
