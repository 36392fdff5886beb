import { eq, inArray } from 'drizzle-orm'
import type { Database, Transaction } from '@/db/database'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import type { Channel } from '@/model/channel'
import type { Outcome } from '../senders/sender'
import type { Claimed } from './claim'

/** The waits between tries, which come to most of a day. */
const BACK_OFF_SECONDS = [5, 30, 120, 600, 1800, 3600, 3 * 3600, 6 * 3600, 12 * 3600]
const MAX_IN_A_WRITE = 200

/** `dropped` had nothing left to say, and `released` was not tried. */
export type Settled =
  | { delivery: Claimed; outcome: 'dropped' | 'released' }
  | { delivery: Claimed; outcome: Outcome; channel: Channel }

const reschedule = statement((orm, { deliveries }) =>
  orm
    .update(deliveries)
    .set({ dueAt: param('dueAt'), attempts: param('attempts') })
    .where(eq(deliveries.id, param('id'))),
)

const setResult = statement((orm, { channels }) =>
  orm
    .update(channels)
    .set({ lastResult: param('result'), lastTriedAt: param('at') })
    .where(eq(channels.id, param('id'))),
)

/** Stores what became of deliveries. Those that end during one write share the next. */
export class Recorder {
  private batch: { settled: Settled[]; written: Promise<void> } | undefined
  private last: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly db: Database,
    private readonly clock: () => Date,
  ) {}

  record(one: Settled): Promise<void> {
    if (!this.batch || this.batch.settled.length === MAX_IN_A_WRITE) {
      const settled: Settled[] = []
      const written = this.last.then(() => {
        if (this.batch?.settled === settled) this.batch = undefined
        return this.db.write((tx) => settle(tx, settled, this.clock()))
      })
      this.batch = { settled, written }
      this.last = written.catch(() => {})
    }
    this.batch.settled.push(one)
    return this.batch.written
  }
}

/** A try that would be the last is a failure. */
export function orGivenUp(outcome: Outcome, { attempts }: Claimed): Outcome {
  if (outcome.status !== 'retry' || attempts < BACK_OFF_SECONDS.length) return outcome
  return { status: 'failed', result: msg('channelResults.givenUp', { reason: outcome.result }) }
}

export async function recordResult(
  tx: Transaction,
  { id, userId }: Channel,
  { status, result }: Outcome,
  now: Date,
): Promise<void> {
  if (status === 'gone') {
    const { channels, deliveries } = tx.tables
    await updateUser(tx, userId)
    await tx.orm.update(channels).set({ state: 'off' }).where(eq(channels.id, id))
    await tx.orm.delete(deliveries).where(eq(deliveries.channelId, id))
  }
  await setResult(tx, { id, result: JSON.stringify(result), at: now.toISOString() })
}

async function settle(tx: Transaction, settled: Settled[], now: Date): Promise<void> {
  const tried = settled.filter((one) => 'channel' in one)
  const latest = new Map<string, (typeof tried)[number]>()
  for (const one of tried) {
    if (latest.get(one.channel.id)?.outcome.status !== 'gone') latest.set(one.channel.id, one)
  }
  // Every process locks channels in one order, and before their deliveries, as removing one does.
  for (const [, { channel, outcome }] of [...latest].sort(([a], [b]) => a.localeCompare(b))) {
    await recordResult(tx, channel, outcome, now)
  }

  const ended: string[] = []
  for (const { delivery, outcome } of settled) {
    const { id, attempts, dueAt } = delivery
    if (outcome === 'released') {
      await reschedule(tx, { id, attempts, dueAt })
    } else if (outcome !== 'dropped' && outcome.status === 'retry') {
      const seconds = Math.max(BACK_OFF_SECONDS[attempts] ?? 0, outcome.retryAfterSeconds ?? 0)
      const next = new Date(now.getTime() + seconds * 1000)
      await reschedule(tx, { id, attempts: attempts + 1, dueAt: next.toISOString() })
    } else {
      ended.push(id)
    }
  }
  await tx.orm.delete(tx.tables.deliveries).where(inArray(tx.tables.deliveries.id, ended))
}
