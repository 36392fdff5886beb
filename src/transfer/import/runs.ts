import { setTimeout } from 'node:timers/promises'
import { and, eq, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database, Reader, Tables, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { Unavailable } from '@/model/errors'
import { newId } from '@/model/ids'
import type { Progress } from '@/model/job'

// An import, or its undoing, takes many transactions. For as long as that lasts the user has a row in
// `import_runs`, which keeps their other imports out, shows progress, and is left behind by a kill.

const BEAT_EVERY_MS = 500
/** SQLite keeps no queue between processes, so a run rests for long enough that another's next try gets in. */
const WORK_MS = 40
/** A share of the time worked, since on a busy machine the others are slower too. */
const REST_SHARE = 0.2

export type RunRow = Tables['importRuns']['$inferSelect']

/** This process's lease on a run. */
export class Run {
  /** The user, on a database whose every write fails once the lease is lost, and otherwise renews it. */
  readonly actor: Actor
  /** Stored with the next write. */
  progress: Progress = { done: 0, total: 0 }
  private readonly heart: NodeJS.Timeout
  private workedMs = 0

  constructor(
    private readonly owner: Actor,
    readonly importId: string,
    private readonly lease: string,
  ) {
    this.actor = { ...owner, db: { ...owner.db, write: (job) => this.write(job) } }
    // Reading and planning write nothing. If a beat fails, the next write of the work itself will too.
    const beat = (): Promise<void> => owner.db.write((tx) => this.renew(tx)).catch(() => {})
    this.heart = setInterval(beat, BEAT_EVERY_MS).unref()
  }

  /** The last write, with which the run's outcome stands. */
  async end(job?: (tx: Transaction) => Promise<void>): Promise<void> {
    await this.write(async (tx) => {
      await job?.(tx)
      await deleteRun(tx, this.lease)
    })
    this.letGo()
  }

  /** Leaves a run that has not ended for recovery to find. */
  letGo(): void {
    clearInterval(this.heart)
  }

  private async write<Result>(job: (tx: Transaction) => Promise<Result>): Promise<Result> {
    const { db } = this.owner
    if (db.dialect === 'sqlite' && this.workedMs > WORK_MS) {
      await setTimeout(this.workedMs * REST_SHARE)
      this.workedMs = 0
    }
    const start = performance.now()
    const result = await db.write(async (tx) => {
      await this.renew(tx)
      return job(tx)
    })
    this.workedMs += performance.now() - start
    return result
  }

  private async renew({ orm, tables: { importRuns } }: Transaction): Promise<void> {
    const [renewed] = await orm
      .update(importRuns)
      .set({ ...this.progress, beats: sql`${importRuns.beats} + 1` })
      .where(eq(importRuns.lease, this.lease))
      .returning({ beats: importRuns.beats })
    if (!renewed) throw new Unavailable(msg('import.failures.interrupted'))
  }
}

/** Undefined if the user has a run already, or if `prepare`, in the same transaction, finds nothing to do. */
export async function beginRun(
  actor: Actor,
  importId: string,
  prepare: (tx: Transaction) => Promise<boolean> = async () => true,
): Promise<Run | undefined> {
  const lease = newId()
  const isBegun = await actor.db.write(async (tx) => {
    const [inserted] = await tx.orm
      .insert(tx.tables.importRuns)
      .values({ userId: actor.user.id, importId, lease, beats: 0, done: 0, total: 0 })
      .onConflictDoNothing()
      .returning()
    if (!inserted) return false
    if (await prepare(tx)) return true
    await deleteRun(tx, lease)
    return false
  })
  return isBegun ? new Run(actor, importId, lease) : undefined
}

/** Takes a run from its process, unless that has written since the run was seen. */
export async function claimRun(actor: Actor, seen: RunRow): Promise<Run | undefined> {
  const lease = newId()
  const [claimed] = await actor.db.write(async ({ orm, tables: { importRuns } }) =>
    orm
      .update(importRuns)
      .set({ lease })
      .where(and(eq(importRuns.lease, seen.lease), eq(importRuns.beats, seen.beats)))
      .returning(),
  )
  return claimed && new Run(actor, seen.importId, lease)
}

async function deleteRun({ orm, tables: { importRuns } }: Transaction, lease: string): Promise<void> {
  await orm.delete(importRuns).where(eq(importRuns.lease, lease))
}

export async function runOf({ orm, tables }: Reader, userId: string): Promise<RunRow | undefined> {
  const [run] = await orm.select().from(tables.importRuns).where(eq(tables.importRuns.userId, userId))
  return run
}

export async function allRuns({ read }: Database): Promise<RunRow[]> {
  return read.orm.select().from(read.tables.importRuns)
}
