import * as z from 'zod'
import { CHANNEL_KINDS } from '../channel'
import { WEBHOOK_EVENTS } from '../notification'
import { Id } from './fields'

const Url = z.string().trim().max(2000)
const Key = z.string().max(200)
const Subscription = z.object({ endpoint: Url, keys: z.object({ p256dh: Key, auth: Key }) })
const Events = z.array(z.enum(WEBHOOK_EVENTS))

export const NewChannel = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('push'),
    subscription: Subscription,
  }),
  z.strictObject({
    kind: z.literal('ntfy'),
    url: Url.meta({ description: 'The address of the topic' }),
    token: z.string().trim().max(500).optional(),
  }),
  z.strictObject({ kind: z.literal('mail'), address: z.string().trim().max(254) }),
  z.strictObject({ kind: z.literal('webhook'), url: Url, events: Events.min(1).max(20) }),
])
export type NewChannel = z.output<typeof NewChannel>

export const ChannelChanges = z.strictObject({ state: z.literal('on') })

export const ApiChannel = z.object({
  id: Id,
  kind: z.enum(CHANNEL_KINDS),
  state: z.enum(['on', 'unconfirmed', 'off']),
  url: z.string().optional().meta({ description: 'Of a topic or a webhook, without any password or query' }),
  address: z.string().optional(),
  events: Events.optional(),
  secret: z.string().optional().meta({ description: 'A webhook’s, only in the answer that creates it' }),
  lastResult: z.string().nullable(),
  lastTriedAt: z.string().nullable(),
  createdAt: z.string(),
})

export const ApiTestResult = z.object({ delivered: z.boolean(), result: z.string() })

export const ApiPushKey = z.object({ publicKey: z.string() })

export const PushRenewal = z.strictObject({
  replaces: Url.meta({ description: 'The endpoint that the channel has had' }),
  subscription: Subscription,
})
