import { createHmac } from 'node:crypto'
import { timingSafeEqual } from 'hono/utils/buffer'
import type { Database } from '@/db/database'
import { newSecret } from '@/db/secrets'
import { serverSecret, storedSecret } from './server-secret'

const hmac = (key: string, text: string): string =>
  createHmac('sha256', key).update(text).digest('hex').slice(0, 32)

/** Signs with the server's key of that name. */
export async function sign(db: Database, keyName: string, text: string): Promise<string> {
  return hmac(await serverSecret(db, keyName, newSecret), text)
}

/** It makes no key, so a stranger's request writes nothing. */
export async function isSigned(
  db: Database,
  keyName: string,
  text: string,
  signature: string,
): Promise<boolean> {
  const key = await storedSecret(db.read, keyName)
  return key !== undefined && timingSafeEqual(signature, hmac(key, text))
}
