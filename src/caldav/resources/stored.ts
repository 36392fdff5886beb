import { eq, inArray } from 'drizzle-orm'
import type { Reader, Tables, Transaction } from '@/db/database'
import { inChunks, inserter } from '@/db/insert'
import type { Todo } from '@/model/todo/todo'
import type { Change } from '@/todos/change'

export type Stored = Tables['resources']['$inferSelect']

const put = inserter('resources', 'todoId')

/** A todo that no client has given a UID goes by its id. */
export const nothingStored = (todoId: string, timeZone: string): Stored => ({
  todoId,
  uid: todoId,
  text: null,
  timeZone,
  version: null,
  verbatim: false,
  parentUid: null,
  parentId: null,
  carriedVersion: null,
})

/** By the todo's id. */
export async function storedFor(
  { orm, tables: { resources } }: Reader,
  todoIds: string[],
): Promise<Map<string, Stored>> {
  const found = new Map<string, Stored>()
  for (const ids of inChunks(todoIds)) {
    for (const row of await orm.select().from(resources).where(inArray(resources.todoId, ids)))
      found.set(row.todoId, row)
  }
  return found
}

/** The UIDs that clients gave any of these todos, by the todo's id. */
export async function uidsOf({ orm, tables }: Reader, todoIds: string[]): Promise<Map<string, string>> {
  const { todoId, uid } = tables.resources
  const found = new Map<string, string>()
  for (const ids of inChunks(todoIds)) {
    for (const row of await orm.select({ todoId, uid }).from(tables.resources).where(inArray(todoId, ids)))
      found.set(row.todoId, row.uid)
  }
  return found
}

export const store = (tx: Transaction, stored: Stored): Promise<void> => put(tx, [stored])

/** Gives a new occurrence the alarms and unknown properties that a client wrote for the one before. */
export function inheritUpload(change: Change, original: Todo, copy: Todo): void {
  if (original.uploads === 0) return
  change.set(copy, { uploads: 1 })
  change.afterSave.push(async () => {
    const { orm, tables } = change.tx
    const [stored] = await orm.select().from(tables.resources).where(eq(tables.resources.todoId, original.id))
    if (stored?.text && !change.hasDestroyed(copy.id))
      await store(change.tx, { ...nothingStored(copy.id, stored.timeZone), text: stored.text })
  })
}
