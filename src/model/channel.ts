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
