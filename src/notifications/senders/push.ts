import { ECDH } from 'node:crypto'
import { generateRequestDetails } from 'web-push'
import { msg } from '@/i18n/message'
import type { Destination, PushAddress } from '@/model/channel'
import { Invalid } from '@/model/errors'
import { pushMessage } from '../push/message'
import { isPushService } from '../push/services'
import { authorization } from '../push/vapid'
import type { Outcome, Sender } from './sender'

/** What RFC 8291 leaves of 4,096 bytes. */
const MAX_BYTES = 3993
/** Some services take less, and say so with a 413. */
const FEWER_BYTES = 1500
/** How long a message waits for a device that is off. */
const TTL_SECONDS = 12 * 3600

export const push: Sender<Extract<Destination, { kind: 'push' }>> = {
  async check({ subscription: { endpoint, keys } }, { client, config }) {
    if (!URL.canParse(endpoint)) throw new Invalid({ subscription: msg('refusals.channel.url') })
    const url = new URL(endpoint)
    if (!isPushService(url, config.outboundAllow)) {
      throw new Invalid({ subscription: msg('push.unknownService', { host: url.host }) })
    }
    if (!areUsable(keys)) throw new Invalid({ subscription: msg('push.badKeys') })
    await client.check(endpoint, 'subscription')
  },

  async send(delivery, content, { client, db }) {
    const { subscription } = delivery.channel.destination
    const Authorization = await authorization(db, subscription.endpoint, delivery.origin)
    const post = (maxBytes: number): Promise<Outcome> => {
      const message = pushMessage(delivery, content, maxBytes)
      const { headers, body } = generateRequestDetails(subscription, message, {
        TTL: TTL_SECONDS,
        urgency: 'high',
      })
      return client.post(subscription.endpoint, { headers: { ...headers, Authorization }, body })
    }
    const first = await post(MAX_BYTES)
    const outcome = first.code === 413 ? await post(FEWER_BYTES) : first
    const { code } = outcome
    if (code === 404 || code === 410) return { status: 'gone', code, result: msg('push.gone') }
    if (code === 401 || code === 403)
      return { ...outcome, result: msg('push.refused', { code: String(code) }) }
    return outcome
  },
}

function areUsable({ p256dh, auth }: PushAddress['keys']): boolean {
  const point = Buffer.from(p256dh, 'base64url')
  try {
    // This throws for a point that is not on the curve.
    ECDH.convertKey(point, 'prime256v1')
  } catch {
    return false
  }
  return point.length === 65 && Buffer.from(auth, 'base64url').length === 16
}
