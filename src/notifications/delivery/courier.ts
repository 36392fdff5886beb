import { msg } from '@/i18n/message'
import type { Channel } from '@/model/channel'
import { TooManyMessages } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { findChannel } from '../channels/queries'
import type { GuardedClient } from '../outbound/client'
import type { Outcome, SenderContext } from '../senders/sender'
import { attempt, type CourierServices } from './attempt'
import { type Claimed, claim } from './claim'
import { RateLimit } from './rate'
import { orGivenUp, Recorder, type Settled } from './record'

const MAX_CHANNELS_AT_ONCE = 400
const MAX_AT_ONCE_TO_A_CHANNEL = 10
/** A run starts nothing after this, so that it ends within its lease. */
const RUN_MS = 5000
/** After a long stop, people are spared old news. Programs still want it. */
const STALE_MS = 24 * 3_600_000
const STOP_GRACE_MS = 1000

/** Makes the stored deliveries. Each channel has a run of its own, so a slow one holds up no other. */
export class Courier {
  private readonly runs = new Map<string, Promise<void>>()
  /** Channels that are over their rate or have asked for a rest, and until when. */
  private readonly resting = new Map<string, number>()
  private readonly rate: RateLimit
  private readonly recorder: Recorder
  private client: Promise<GuardedClient> | undefined
  private claiming: Promise<void> = Promise.resolve()
  private isClaimWaiting = false
  private isStopping = false

  constructor(private readonly services: CourierServices) {
    this.rate = new RateLimit(services.clock)
    this.recorder = new Recorder(services.db, services.clock)
  }

  async context(): Promise<SenderContext> {
    const { config, db, clock, log } = this.services
    this.client ??= import('../outbound/client').then(
      ({ GuardedClient }) => new GuardedClient(config.outboundAllow, clock),
    )
    return { config, db, clock, log, client: await this.client }
  }

  /** Starts on what is due, and resolves without waiting for it to arrive. */
  dispatch(): Promise<void> {
    if (this.isClaimWaiting) return this.claiming
    this.isClaimWaiting = true
    this.claiming = this.claiming.then(() => {
      this.isClaimWaiting = false
      return this.startRuns().catch((error) => this.report(error))
    })
    return this.claiming
  }

  /** Resolves once nothing is on its way. */
  async idle(): Promise<void> {
    await this.claiming
    while (this.runs.size > 0) {
      await Promise.all(this.runs.values())
      await this.claiming
    }
  }

  /** Counts a message that a user asked for directly. */
  countTest(userId: string): void {
    if (this.rate.take(userId, LIMITS.testsInAMinute)) throw new TooManyMessages(msg('refusals.limit.tests'))
  }

  async test(channel: Channel): Promise<Outcome> {
    this.countTest(channel.userId)
    const createdAt = this.services.clock().toISOString()
    const delivery = { id: newId(), channel, notification: { type: 'test' } as const, createdAt }
    const outcome = await attempt(delivery, this.services, await this.context())
    return outcome ?? { status: 'failed', result: msg('channelResults.broken') }
  }

  /** Requests that outlast a moment's grace are cut off, and tried again after the next start. */
  async stop(): Promise<void> {
    this.isStopping = true
    const hangUp = async (): Promise<void> => (await this.client)?.close()
    const timer = setInterval(hangUp, STOP_GRACE_MS)
    await this.idle()
    clearInterval(timer)
    await hangUp()
  }

  private async startRuns(): Promise<void> {
    while (!this.isStopping && this.runs.size < MAX_CHANNELS_AT_ONCE) {
      const now = this.services.clock()
      for (const [id, until] of this.resting) if (until <= now.getTime()) this.resting.delete(id)
      const claimed = await claim(this.services.db, now, [...this.runs.keys(), ...this.resting.keys()])
      if (claimed.size === 0) return
      for (const [channelId, deliveries] of claimed) {
        const run = this.run(channelId, deliveries)
          .catch((error) => this.report(error))
          .then(() => {
            this.runs.delete(channelId)
            void this.dispatch()
          })
        this.runs.set(channelId, run)
      }
    }
  }

  private async run(channelId: string, deliveries: Claimed[]): Promise<void> {
    const deadline = performance.now() + RUN_MS
    const written: Promise<void>[] = []
    const record = (settled: Settled): void => {
      written.push(this.recorder.record(settled).catch((error) => this.report(error)))
    }
    let isGone = false
    while (deliveries.length > 0 && performance.now() < deadline) {
      if (isGone || this.isStopping || this.resting.has(channelId)) break
      const channel = await findChannel(this.services.db.read, channelId)
      const sending = nextTogether(deliveries).map(async (delivery) => {
        const settled = await this.deliver(delivery, channel)
        isGone ||= 'channel' in settled && settled.outcome.status === 'gone'
        record(settled)
      })
      await Promise.all(sending)
    }
    for (const delivery of deliveries) record({ delivery, outcome: 'released' })
    await Promise.all(written)
  }

  private async deliver(delivery: Claimed, channel: Channel | undefined): Promise<Settled> {
    if (channel?.state !== 'on') return { delivery, outcome: 'dropped' }
    const { kind } = channel.destination
    const age = this.services.clock().getTime() - Date.parse(delivery.createdAt)
    if (kind !== 'webhook' && age > STALE_MS) return { delivery, outcome: 'dropped' }
    const wait = this.rate.take(channel.id, kind === 'webhook' ? LIMITS.webhookRate : LIMITS.messageRate)
    if (wait > 0) {
      this.rest(channel, wait)
      return { delivery, outcome: 'released' }
    }
    const outcome = await attempt({ ...delivery, channel }, this.services, await this.context())
    if (!outcome) return { delivery, outcome: 'dropped' }
    if (outcome.retryAfterSeconds) this.rest(channel, outcome.retryAfterSeconds)
    return { delivery, channel, outcome: orGivenUp(outcome, delivery) }
  }

  private rest({ id }: Channel, seconds: number): void {
    this.resting.set(id, this.services.clock().getTime() + seconds * 1000)
  }

  private report(error: unknown): void {
    this.services.log.error({ error }, 'delivering failed')
  }
}

/** Takes the deliveries that may go side by side. Changes go one at a time, which keeps their order. */
function nextTogether(deliveries: Claimed[]): Claimed[] {
  const change = deliveries.findIndex(({ notification }) => notification.type === 'change')
  const count = change === -1 ? deliveries.length : Math.max(change, 1)
  return deliveries.splice(0, Math.min(count, MAX_AT_ONCE_TO_A_CHANNEL))
}
