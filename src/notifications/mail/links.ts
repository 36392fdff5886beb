import { createHmac } from 'node:crypto'
import type { Database } from '@/db/database'
import { hashSecret, newSecret } from '@/db/secrets'
import { serverSecret, storedSecret } from '../server-secret'

// A link in a message works signed out, so its token is the channel's id, signed for one purpose.

export type Purpose = 'confirm' | 'stop'

const KEY = 'mail link key'

function sign(key: string, purpose: Purpose, channelId: string): string {
  return `${channelId}_${createHmac('sha256', key).update(`${purpose} ${channelId}`).digest('hex').slice(0, 32)}`
}

export async function linkToken(db: Database, purpose: Purpose, channelId: string): Promise<string> {
  return sign(await serverSecret(db, KEY, newSecret), purpose, channelId)
}

export async function channelIdIn(
  db: Database,
  purpose: Purpose,
  token: string,
): Promise<string | undefined> {
  const key = await storedSecret(db.read, KEY)
  const [channelId = ''] = token.split('_')
  // Comparing hashes takes a time that tells nothing of the signature.
  return key && hashSecret(sign(key, purpose, channelId)) === hashSecret(token) ? channelId : undefined
}
