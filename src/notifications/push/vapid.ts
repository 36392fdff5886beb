import { LRUCache } from 'lru-cache'
import { generateVAPIDKeys, getVapidHeaders, type VapidKeys } from 'web-push'
import type { Database } from '@/db/database'
import { serverSecret } from '../server-secret'

/** A token is good for twelve hours, and Apple wants a new one no more than hourly. */
const tokens = new LRUCache<string, string>({ max: 100, ttl: 6 * 3_600_000 })

/** Apple refuses a contact at a name like these, or at none. */
const NOT_PUBLIC = /^[^.]+$|^[\d.]+$|\.(localhost|local|invalid|internal|lan|home|test|arpa)$/
const NO_CONTACT = 'mailto:tickbox@example.com'

export async function vapidKeys(db: Database): Promise<VapidKeys> {
  return JSON.parse(await serverSecret(db, 'vapid keys', () => JSON.stringify(generateVAPIDKeys())))
}

/** Who a push service may turn to about this server. */
export function contactAt(origin: string): string {
  const { protocol, hostname } = new URL(origin)
  return protocol === 'https:' && !NOT_PUBLIC.test(hostname) ? origin : NO_CONTACT
}

export async function authorization(db: Database, endpoint: string, origin: string): Promise<string> {
  const { publicKey, privateKey } = await vapidKeys(db)
  const audience = new URL(endpoint).origin
  const contact = contactAt(origin)
  const name = `${audience} ${contact} ${publicKey}`
  const known = tokens.get(name)
  if (known) return known
  const { Authorization } = getVapidHeaders(audience, contact, publicKey, privateKey, 'aes128gcm')
  tokens.set(name, Authorization)
  return Authorization
}
