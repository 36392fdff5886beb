import { and, eq, ne, sql } from 'drizzle-orm'
import type { Transaction } from '@/db/database'

/** A browser has one subscription, whoever uses it. So it leaves anyone who had it before this user. */
export async function takeOverEndpoint(tx: Transaction, userId: string, endpoint: string): Promise<void> {
  const { channels } = tx.tables
  const quoted = JSON.stringify(endpoint)
  const holdsIt = sql`replace(${channels.destination}, ${quoted}, '') <> ${channels.destination}`
  await tx.lock(`push endpoint ${endpoint}`)
  await tx.orm.delete(channels).where(and(eq(channels.kind, 'push'), ne(channels.userId, userId), holdsIt))
}
