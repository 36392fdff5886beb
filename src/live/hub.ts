import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { msg } from '@/i18n/message'
import type { ChangeEvent } from '@/model/change-event'
import { wallClock } from '@/model/dates/zones'
import { TooManyStreams, Unavailable } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { coalesce, memberIdsOf, readChanges, type Update } from './updates'

const HEARTBEAT_MS = 20_000

/** One open stream or socket. */
export interface Subscriber {
  actor: Actor
  /** A user's subscribers with the same channel get the same messages, which are made once. */
  channel: string
  describe(update: Update): Buffer[]
  /** Who the subscriber's cookie or token stands for now. */
  identify(): Promise<Actor | null>
  /** All of one update at once, so that its size is not mistaken for a client that does not read. */
  send(...messages: Buffer[]): void
  ping(): void
  close(): void
}

/** Carries the database's events, from any process, to the streams that this process holds. */
export class Hub {
  private readonly byUser = new Map<string, Set<Subscriber>>()
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS).unref()
  private readonly stopListening: () => void
  /** Users whose sign-ins or tokens may have ended since they were last checked. */
  private readonly inDoubt = new Set<string>()
  private waiting: ChangeEvent[] = []
  private draining = false
  private closed = false

  constructor(
    private readonly db: Database,
    private readonly clock: () => Date,
    private readonly onError: (error: unknown) => void,
  ) {
    this.stopListening = db.listen((event) => this.hear(event))
  }

  get size(): number {
    return [...this.byUser.values()].reduce((sum, { size }) => sum + size, 0)
  }

  /** Call this before answering, and subscribe in the same turn. */
  checkRoomFor({ user }: Actor): void {
    if ((this.byUser.get(user.id)?.size ?? 0) >= LIMITS.streamsOfUser) {
      throw new TooManyStreams(msg('refusals.limit.streamsOfUser', { count: LIMITS.streamsOfUser }))
    }
    if (this.size >= LIMITS.streams) throw new Unavailable(msg('refusals.limit.streams'))
  }

  /** Returns the function to call when the connection ends. */
  subscribe(subscriber: Subscriber): () => void {
    const { id } = subscriber.actor.user
    if (this.closed) subscriber.close()
    else this.byUser.set(id, (this.byUser.get(id) ?? new Set()).add(subscriber))
    return () => this.forget(subscriber)
  }

  close(): void {
    this.closed = true
    this.stopListening()
    clearInterval(this.heartbeat)
    for (const subscriber of this.everyone()) this.drop(subscriber)
  }

  private hear(event: ChangeEvent): void {
    if (this.byUser.size === 0) return
    for (const userId of this.usersNamedBy(event)) this.inDoubt.add(userId)
    this.waiting.push(event)
    if (!this.draining) void this.drain()
  }

  /** One at a time, so that no page gets an older state after a newer one. */
  private async drain(): Promise<void> {
    this.draining = true
    try {
      // The rest of this commit's events arrive in the same turn.
      await Promise.resolve()
      while (this.waiting.length > 0) {
        for (const event of coalesce(this.waiting.splice(0))) await this.deliver(event)
      }
    } catch (error) {
      // Something was missed. Clients reconnect by themselves, and catch up when they do.
      this.waiting = []
      for (const subscriber of this.everyone()) this.drop(subscriber)
      if (!this.closed) this.onError(error)
    }
    this.draining = false
  }

  private async deliver(event: ChangeEvent): Promise<void> {
    if (event.kind === 'todos') {
      const userIds = (await memberIdsOf(this.db, event.listIds)).filter((id) => this.byUser.has(id))
      if (userIds.length === 0) return
      const updateFor = await readChanges(this.db, event)
      for (const userId of userIds) {
        const [first] = this.byUser.get(userId) ?? []
        if (first) await this.tell(userId, await updateFor(first.actor))
      }
    } else if (event.kind === 'list') {
      const { listId } = event
      for (const userId of await memberIdsOf(this.db, [listId]))
        await this.tell(userId, { kind: 'stale', listId })
    } else {
      for (const userId of this.usersNamedBy(event)) await this.tell(userId, { kind: 'stale', listId: null })
    }
  }

  private usersNamedBy(event: ChangeEvent): string[] {
    if (event.kind === 'everything') return [...this.byUser.keys()]
    return event.kind === 'user' && this.byUser.has(event.userId) ? [event.userId] : []
  }

  private async reconsider(userId: string): Promise<void> {
    for (const subscriber of [...(this.byUser.get(userId) ?? [])]) {
      const actor = await subscriber.identify()
      if (actor?.user.id === userId) subscriber.actor = actor
      else this.drop(subscriber)
    }
  }

  private async tell(userId: string, update: Update): Promise<void> {
    // An update holds todos as they are now, which can be later than a sign-out that is still queued.
    while (this.inDoubt.delete(userId)) await this.reconsider(userId)
    const made = new Map<string, Buffer[]>()
    for (const subscriber of this.byUser.get(userId) ?? []) {
      const messages = made.get(subscriber.channel) ?? subscriber.describe(update)
      made.set(subscriber.channel, messages)
      subscriber.send(...messages)
    }
  }

  /** Keeps proxies from closing quiet streams, and moves pages on at each user's midnight. */
  private beat(): void {
    const now = this.clock()
    for (const subscriber of this.everyone()) {
      subscriber.ping()
      const { user, today } = subscriber.actor
      if (wallClock(now, user.timeZone).date !== today) this.hear({ kind: 'user', userId: user.id })
    }
  }

  private everyone(): Subscriber[] {
    return [...this.byUser.values()].flatMap((subscribers) => [...subscribers])
  }

  private drop(subscriber: Subscriber): void {
    this.forget(subscriber)
    subscriber.close()
  }

  private forget(subscriber: Subscriber): void {
    const { id } = subscriber.actor.user
    const subscribers = this.byUser.get(id)
    subscribers?.delete(subscriber)
    if (subscribers?.size === 0) this.byUser.delete(id)
  }
}
