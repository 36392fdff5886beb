import type { Config } from '@/config'
import type { Database } from '@/db/database'
import type { Language } from '@/i18n/language'
import type { Message } from '@/i18n/message'
import type { Log } from '@/log'
import type { Channel, Destination } from '@/model/channel'
import type { Content, Notification } from '@/model/notification'

/** `retry` is worth another try, and `failed` is not. `gone` also switches the channel off. */
export interface Outcome {
  status: 'delivered' | 'retry' | 'failed' | 'gone'
  /** What the user sees as the channel's last result. */
  result: Message
  /** The HTTP status, if an answer came. */
  code?: number
  retryAfterSeconds?: number
}

export interface Post {
  headers: Record<string, string | number>
  body: string | Buffer | null
}

export interface Client {
  /** Throws `Invalid` for `field`, unless this is an HTTP address that may be reached. */
  check(url: string, field: string): Promise<void>
  post(url: string, post: Post): Promise<Outcome>
}

/** What a sender works with. */
export interface SenderContext {
  config: Config
  db: Database
  clock: () => Date
  log: Log
  client: Client
}

export interface Delivery<To extends Destination = Destination> {
  /** The same on every try. */
  id: string
  channel: Channel<To>
  notification: Notification
  createdAt: string
  /** What links start with. */
  origin: string
}

export interface Sender<To extends Destination = Destination, Payload = Content> {
  /** Throws `Invalid` for a destination that could never work. */
  check(destination: To, context: SenderContext): Promise<void>
  /** Asks the owner of an unconfirmed channel to confirm it. With this, a new channel starts unconfirmed. */
  askToConfirm?(channel: Channel<To>, language: Language, context: SenderContext): Promise<Outcome>
  send(delivery: Delivery<To>, payload: Payload, context: SenderContext): Promise<Outcome>
}
