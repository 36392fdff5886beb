import type { ChangeEvent } from '@/model/change-event'
import type { Client } from './client'
import type { Endpoint } from './endpoint'

export const CHANNEL = 'tickbox'

const HEARTBEAT_MS = 2500
const MAX_MISSED_BEATS = 2
const RECONNECT_MS = 500

interface Events {
  onEvent(event: ChangeEvent): void
  onNotice(message: string): void
  /** The server stopped answering without closing the connection. */
  onSilence(): void
}

/** The connection that hears every process's events. It mends itself. */
export class Listener {
  private client: Client | undefined
  private retry: NodeJS.Timeout | undefined
  private closed = false
  private lastPing: Promise<void> = Promise.resolve()
  private nextPing: Promise<void> | undefined

  constructor(
    private readonly endpoint: Endpoint,
    private readonly events: Events,
  ) {}

  async connect(): Promise<void> {
    const client = await this.endpoint.connect()
    client.on('notification', ({ payload }) => this.events.onEvent(parse(payload)))
    this.watch(client)
    await client.ask(`listen ${CHANNEL}`).catch((error) => {
      client.sever()
      throw error
    })
    if (this.closed) return client.end()
    this.client = client
    client.once('end', () => this.onLoss())
  }

  /** Resolves once all that was committed before the call is heard: the server sends it ahead of any answer. */
  catchUp(): Promise<void> {
    this.nextPing ??= this.lastPing.then(() => {
      this.nextPing = undefined
      return this.ping()
    })
    this.lastPing = this.nextPing
    return this.nextPing
  }

  async close(): Promise<void> {
    this.closed = true
    clearTimeout(this.retry)
    await this.lastPing
    await this.client?.end()
  }

  private async ping(): Promise<void> {
    const answer = await this.client?.ask('select').catch(() => undefined)
    if (!answer) this.events.onEvent({ kind: 'everything' })
  }

  /** Counts beats, not time, so that a pause in this process is not taken for the server's silence. */
  private watch(client: Client): void {
    let unanswered = 0
    const answered = (): void => {
      unanswered = 0
    }
    const heartbeat = setInterval(() => {
      unanswered += 1
      if (unanswered === 1) client.ask('select').then(answered, () => client.sever())
      if (unanswered <= MAX_MISSED_BEATS) return
      client.sever()
      this.events.onSilence()
    }, HEARTBEAT_MS).unref()
    client.once('end', () => clearInterval(heartbeat))
  }

  private onLoss(): void {
    this.client = undefined
    if (this.closed) return
    this.events.onNotice('Lost the connection to PostgreSQL. Reconnecting.')
    this.retry = setTimeout(() => this.reconnect())
  }

  private async reconnect(): Promise<void> {
    try {
      await this.connect()
    } catch {
      if (!this.closed) this.retry = setTimeout(() => this.reconnect(), RECONNECT_MS)
      return
    }
    if (this.closed) return
    this.events.onNotice('Reconnected to PostgreSQL.')
    this.events.onEvent({ kind: 'everything' })
  }
}

/** An operator who has changed rows by hand can send a bare `NOTIFY tickbox`. */
function parse(payload = ''): ChangeEvent {
  try {
    const event = JSON.parse(payload)
    return typeof event.kind === 'string' ? event : { kind: 'everything' }
  } catch {
    return { kind: 'everything' }
  }
}
