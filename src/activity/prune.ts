import { setImmediate } from 'node:timers/promises'
import { and, desc, eq, lte } from 'drizzle-orm'
import type { Database, Reader } from '@/db/database'
import { daysAfter } from '@/model/dates/instants'
import { LIMITS } from '@/model/limits'

const ROWS_AT_A_TIME = 1000

/** Keeps each list's log within its age and length. Completions are not pruned. */
export async function pruneLog(
  db: Database,
  now: Date,
  stopping?: AbortSignal,
  length: number = LIMITS.logRows,
): Promise<void> {
  const { orm, tables } = db.read
  const cutoff = daysAfter(now, -LIMITS.logDays).toISOString()
  for (const { id } of await orm.select({ id: tables.lists.id }).from(tables.lists)) {
    const surplus = await newestBeyond(db.read, id, length)
    while (!stopping?.aborted) {
      await setImmediate()
      const oldest = await oldestRows(db.read, id)
      const firstKept = oldest.findIndex(({ version, createdAt }) => version > surplus && createdAt >= cutoff)
      const last = firstKept === -1 ? oldest.at(-1) : oldest[firstKept - 1]
      if (!last) break
      await dropThrough(db, id, last.version)
    }
  }
}

async function newestBeyond(
  { orm, tables: { changes } }: Reader,
  listId: string,
  length: number,
): Promise<number> {
  const [row] = await orm
    .select({ version: changes.version })
    .from(changes)
    .where(eq(changes.listId, listId))
    .orderBy(desc(changes.version))
    .limit(1)
    .offset(length)
  return row?.version ?? 0
}

async function oldestRows(
  { orm, tables: { changes } }: Reader,
  listId: string,
): Promise<{ version: number; createdAt: string }[]> {
  return orm
    .select({ version: changes.version, createdAt: changes.createdAt })
    .from(changes)
    .where(eq(changes.listId, listId))
    .orderBy(changes.version)
    .limit(ROWS_AT_A_TIME)
}

function dropThrough(db: Database, listId: string, version: number): Promise<void> {
  return db.write(async ({ orm, tables: { changes, lists } }) => {
    await orm
      .update(lists)
      .set({ loggedAfter: version })
      .where(and(eq(lists.id, listId), lte(lists.loggedAfter, version)))
    await orm.delete(changes).where(and(eq(changes.listId, listId), lte(changes.version, version)))
  })
}
