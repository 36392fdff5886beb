import { setImmediate } from 'node:timers/promises'
import type { Database, Transaction } from '@/db/database'
import { inChunks } from '@/db/insert'
import { follow, followersBehind } from './follow'
import { hasDueAlarms, ringAlarms } from './ring'
import { sendSummary, summariesToSee } from './summary'

/** Every write of the schedule holds it and looks again, so that only one process does each piece of work. */
export const SCHEDULE_LOCK = 'schedule'

/** After this, reading the log gives way to the reminders that are due, and goes on in the next round. */
const READING_MS = 1000
const USERS_IN_A_WRITE = 20

/** Queues all that has come due. With nothing to do, it only reads. */
export async function scheduleRound(db: Database, now: Date): Promise<void> {
  await readLogs(db, now)
  while (await hasDueAlarms(db.read, now)) await write(db, (tx) => ringAlarms(tx, now))
  for (const userIds of inChunks(await summariesToSee(db.read, now), USERS_IN_A_WRITE)) {
    await write(db, async (tx) => {
      for (const userId of userIds) await sendSummary(tx, userId, now)
    })
  }
}

const caughtUpAt = new WeakMap<Database, number | undefined>()

async function readLogs(db: Database, now: Date): Promise<void> {
  const revision = db.revision()
  if (revision !== undefined && caughtUpAt.get(db) === revision) return
  const queue = await followersBehind(db.read)
  if (queue.length === 0) caughtUpAt.set(db, revision)

  // Everyone gets one turn, however long a neighbour's list is.
  const deadline = performance.now() + READING_MS
  let behind = queue
  do {
    const stillBehind: typeof queue = []
    for (const member of behind) {
      if (await write(db, (tx) => follow(tx, member, now))) stillBehind.push(member)
    }
    behind = stillBehind
  } while (behind.length > 0 && performance.now() < deadline)
}

async function write<Result>(db: Database, job: (tx: Transaction) => Promise<Result>): Promise<Result> {
  await setImmediate()
  return db.write(async (tx) => {
    await tx.lock(SCHEDULE_LOCK)
    return job(tx)
  })
}
