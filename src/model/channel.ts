import type { Message } from '@/i18n/message'
import type { WebhookEvent } from './notification'

export const CHANNEL_KINDS = ['push', 'ntfy', 'mail', 'webhook'] as const
export type ChannelKind = (typeof CHANNEL_KINDS)[number]

/** A mail address is unconfirmed until its link is used. A channel that is gone is switched off. */
export type ChannelState = 'on' | 'unconfirmed' | 'off'

export interface PushAddress {
  endpoint: string
  keys: { p256dh: string; auth: string }
}

export type Destination =
  | { kind: 'push'; subscription: PushAddress }
  | { kind: 'ntfy'; url: string; token?: string }
  | { kind: 'mail'; address: string }
  | { kind: 'webhook'; url: string; events: WebhookEvent[]; secret: string }

export interface Channel<To extends Destination = Destination> {
  id: string
  userId: string
  /** With its secrets. Pages and the API show `labelOf` it. */
  destination: To
  /** The sign-in that a push channel ends with. */
  credentialId: string | null
  state: ChannelState
  /** The address that the user had Tickbox at, for links where there is no `PUBLIC_URL`. */
  origin: string
  lastResult: Message | null
  lastTriedAt: string | null
  activeSince: string
  createdAt: string
}

/** Where a channel leads, without a password or a query, which can hold a token. */
export function labelOf(destination: Destination): string {
  if (destination.kind === 'mail') return destination.address
  if (destination.kind === 'push') return new URL(destination.subscription.endpoint).host
  const { origin, pathname } = new URL(destination.url)
  return origin + pathname
}
