import { setImmediate, setTimeout } from 'node:timers/promises'
import type { Statement } from 'better-sqlite3'
import type { ChangeEvent } from '@/model/change-event'
import type { Transaction } from '../database'
import { shuttingDown } from '../failures'
import type { Connection } from './driver'
import { explain, isBusy } from './errors'
import { sqliteReader } from './reader'

const MAX_JOBS_IN_A_BATCH = 256
const LONGEST_BATCH_MS = 25
const LONG_JOB_MS = 10
const REST_MS = 4
const LOCK_PATIENCE_MS = 2000
/** Shorter than the rests of an import in another process. */
const LOCK_RETRY_MS = 4

interface Job {
  /** Does the work, and returns the function that answers with its result. */
  run(tx: Transaction): Promise<() => void>
  reject(error: unknown): void
  lockedOutSince?: number
}

interface Outcome {
  job: Job
  events: ChangeEvent[]
  answer(): void
}

type Step = 'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'undo'

/** Runs jobs one at a time on the write connection. Jobs that arrive together share one commit. */
export class WriteQueue {
  private readonly waiting: Job[] = []
  private readonly steps: Record<Step, Statement>
  private readonly tx: Transaction
  private events: ChangeEvent[] = []
  private draining: Promise<void> | undefined
  private closed = false
  private inJob = false
  private needsRest = false

  constructor(
    private readonly connection: Connection,
    private readonly onCommit: (jobs: number, events: ChangeEvent[]) => void,
  ) {
    this.steps = {
      begin: connection.prepare('begin immediate'),
      commit: connection.prepare('commit'),
      rollback: connection.prepare('rollback'),
      savepoint: connection.prepare('savepoint job'),
      release: connection.prepare('release job'),
      undo: connection.prepare('rollback to job'),
    }
    this.tx = {
      ...sqliteReader(connection, () => this.requireTransaction()),
      lock: async () => {},
      publish: (event) => this.events.push(event),
    }
  }

  write<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    if (this.closed) return Promise.reject(shuttingDown())
    return new Promise((resolve, reject) => {
      const run = (tx: Transaction) => work(tx).then((result) => () => resolve(result))
      this.waiting.push({ run, reject })
      this.draining ??= this.drain()
    })
  }

  async close(): Promise<void> {
    this.closed = true
    await this.draining
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      // Lets every request that has already arrived join the batch, and reads run between batches.
      await setImmediate()
      // A request takes several turns, and with no rest each would wait for another slice of some long work.
      if (this.needsRest) await setTimeout(REST_MS)
      this.needsRest = false
      if (this.begin()) await this.runBatch()
      else await setTimeout(LOCK_RETRY_MS)
    }
    this.draining = undefined
  }

  private begin(): boolean {
    try {
      this.steps.begin.run()
      return true
    } catch (error) {
      const now = performance.now()
      for (const job of this.waiting.splice(0)) {
        job.lockedOutSince ??= now
        if (isBusy(error) && now - job.lockedOutSince < LOCK_PATIENCE_MS) this.waiting.push(job)
        else job.reject(explain(error))
      }
      return false
    }
  }

  private async runBatch(): Promise<void> {
    const deadline = performance.now() + LONGEST_BATCH_MS
    const outcomes: Outcome[] = []

    for (let job = this.waiting.shift(); job; job = this.waiting.shift()) {
      const started = performance.now()
      const outcome = await this.runJob(job)
      this.needsRest ||= performance.now() - started > LONG_JOB_MS
      if (!this.connection.inTransaction) {
        // This job's error, such as a full disk, rolled back the whole batch. The others run again.
        outcome.answer()
        this.waiting.unshift(...outcomes.map((earlier) => earlier.job))
        return
      }
      outcomes.push(outcome)
      if (outcomes.length === MAX_JOBS_IN_A_BATCH || performance.now() > deadline) break
    }
    this.commit(outcomes)
  }

  private async runJob(job: Job): Promise<Outcome> {
    this.events = []
    try {
      this.steps.savepoint.run()
      this.inJob = true
      const answer = await job.run(this.tx)
      this.requireTransaction()
      this.inJob = false
      this.steps.release.run()
      return { job, events: this.events, answer }
    } catch (error) {
      this.inJob = false
      this.undoJob()
      // Queries that the job left running side by side are refused now, before they can join the next job.
      await setImmediate()
      return { job, events: [], answer: () => job.reject(explain(error)) }
    }
  }

  private undoJob(): void {
    try {
      this.steps.undo.run()
      this.steps.release.run()
    } catch {
      this.rollBack()
    }
  }

  private commit(outcomes: Outcome[]): void {
    try {
      this.steps.commit.run()
    } catch (error) {
      this.rollBack()
      for (const { job } of outcomes) job.reject(explain(error))
      return
    }
    // Those who await the answers resume only after this turn, so listeners still hear first.
    for (const { answer } of outcomes) answer()
    this.onCommit(
      outcomes.length,
      outcomes.flatMap((outcome) => outcome.events),
    )
  }

  private rollBack(): void {
    if (this.connection.inTransaction) this.steps.rollback.run()
  }

  /** Outside a transaction, each query would be committed by itself. */
  private requireTransaction(): void {
    if (!this.inJob || !this.connection.inTransaction) throw new Error('The transaction has already ended.')
  }
}
