import { and, inArray, lte, notInArray } from 'drizzle-orm'
import type { Database, Reader } from '@/db/database'
import type { Notification } from '@/model/notification'

/** Longer than a run and its last request together. After a kill, this is how long its deliveries wait. */
export const LEASE_MS = 30_000
const MAX_IN_A_CLAIM = 200
const MAX_IN_A_RUN = 50

export interface Claimed {
  id: string
  channelId: string
  notification: Notification
  /** The tries before this one. */
  attempts: number
  /** When it was due before the lease. */
  dueAt: string
  createdAt: string
}

/** Leases the deliveries that have waited longest, except to the `busy` channels. They come by channel, in order. */
export async function claim(db: Database, now: Date, busy: string[]): Promise<Map<string, Claimed[]>> {
  const due = ({ orm, tables: { deliveries } }: Reader, limit: number) =>
    orm
      .select()
      .from(deliveries)
      .where(and(lte(deliveries.dueAt, now.toISOString()), notInArray(deliveries.channelId, busy)))
      .orderBy(deliveries.dueAt, deliveries.id)
      .limit(limit)

  // Looking first keeps an idle server from writing.
  if ((await due(db.read, 1)).length === 0) return new Map()
  return db.write(async (tx) => {
    const runs = new Map<string, Claimed[]>()
    for (const row of await tx.locking(due(tx, MAX_IN_A_CLAIM), { skipLocked: true })) {
      const run = runs.get(row.channelId) ?? []
      if (run.length < MAX_IN_A_RUN) run.push({ ...row, notification: JSON.parse(row.notification) })
      runs.set(row.channelId, run)
    }
    const ids = [...runs.values()].flat().map(({ id }) => id)
    const { deliveries } = tx.tables
    const dueAt = new Date(now.getTime() + LEASE_MS).toISOString()
    await tx.orm.update(deliveries).set({ dueAt }).where(inArray(deliveries.id, ids))
    return runs
  })
}
