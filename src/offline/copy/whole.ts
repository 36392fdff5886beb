import { inArray } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { getList } from '@/lists/queries'
import type { WholePage } from '@/model/offline/protocol'
import { bytesOf, Room, todosIn, withNotes } from './page'

/** Todos whose long notes a device lacks. One that is not in the list is left out. */
export async function wholePage(actor: Actor, listId: string, ids: string[]): Promise<WholePage> {
  await getList(actor, listId)
  const { orm, tables } = actor.db.read
  const { todos } = tables
  const rows = await orm
    .select({ id: todos.id, listId: todos.listId, bytes: bytesOf(tables) })
    .from(todos)
    .where(inArray(todos.id, ids))
  const found = rows.filter((row) => row.listId === listId)
  const taken = new Room().take(found).map(({ id }) => id)
  return {
    todos: (await todosIn(actor.db.read, listId, taken)).map(withNotes),
    rest: found.slice(taken.length).map(({ id }) => id),
  }
}
