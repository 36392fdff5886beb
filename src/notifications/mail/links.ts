import type { Database } from '@/db/database'
import { isSigned, sign } from '../signatures'

// A link in a message works signed out, so its token is the channel's id, signed for one purpose.

export type Purpose = 'confirm' | 'stop'

const KEY = 'mail link key'

export async function linkToken(db: Database, purpose: Purpose, channelId: string): Promise<string> {
  return `${channelId}_${await sign(db, KEY, `${purpose} ${channelId}`)}`
}

export async function channelIdIn(
  db: Database,
  purpose: Purpose,
  token: string,
): Promise<string | undefined> {
  const [, channelId = '', signature = ''] = /^(.*)_(.*)$/.exec(token) ?? []
  return (await isSigned(db, KEY, `${purpose} ${channelId}`, signature)) ? channelId : undefined
}
