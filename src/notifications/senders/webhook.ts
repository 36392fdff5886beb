import { createHmac, randomBytes } from 'node:crypto'
import type { Destination } from '@/model/channel'
import type { Sender } from './sender'

const PREFIX = 'whsec_'

export const newWebhookSecret = (): string => PREFIX + randomBytes(32).toString('base64')

/** Follows Standard Webhooks. Its payload is the request's body. */
export const webhook: Sender<Extract<Destination, { kind: 'webhook' }>, object> = {
  check: ({ url }, { client }) => client.check(url, 'url'),

  async send({ id, channel: { destination } }, event, { client, clock }) {
    const body = JSON.stringify(event)
    const seconds = Math.floor(clock().getTime() / 1000)
    const key = Buffer.from(destination.secret.slice(PREFIX.length), 'base64')
    const signature = createHmac('sha256', key).update(`${id}.${seconds}.${body}`).digest('base64')
    const headers = {
      'Content-Type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': seconds,
      'webhook-signature': `v1,${signature}`,
    }
    const outcome = await client.post(destination.url, { headers, body })
    // A receiver that is being set up may answer anything, so the standard has every answer tried again.
    return outcome.status === 'failed' && outcome.code ? { ...outcome, status: 'retry' } : outcome
  },
}
