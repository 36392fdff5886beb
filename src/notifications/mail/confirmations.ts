import { and, count, eq, gt } from 'drizzle-orm'
import type { Transaction } from '@/db/database'
import { hashSecret } from '@/db/secrets'
import { msg } from '@/i18n/message'
import { daysAfter } from '@/model/dates/instants'
import { TooManyMessages } from '@/model/errors'
import { newId } from '@/model/ids'

const TO_AN_ADDRESS_IN_A_DAY = 3
const BY_A_USER_IN_A_DAY = 10

/**
 * Counts a request to confirm an address, and refuses one too many. The counts are kept with those of
 * sign-ins, so they hold across processes and outlast the channel.
 */
export async function countConfirmation(
  tx: Transaction,
  userId: string,
  address: string,
  now: Date,
): Promise<void> {
  const { signInAttempts: attempts } = tx.tables
  const limits = [
    [`confirmations by ${userId}`, BY_A_USER_IN_A_DAY],
    [`confirmations to ${inboxOf(address)}`, TO_AN_ADDRESS_IN_A_DAY],
  ] as const
  await tx.lock('mail confirmations')
  for (const [name, limit] of limits) {
    const key = hashSecret(name)
    const [recent] = await tx.orm
      .select({ count: count() })
      .from(attempts)
      .where(and(eq(attempts.key, key), gt(attempts.createdAt, daysAfter(now, -1).toISOString())))
    if (recent && recent.count >= limit) throw new TooManyMessages(msg('mail.tooManyConfirmations'))
    await tx.orm.insert(attempts).values({ id: newId(), key, createdAt: now.toISOString() })
  }
}

/** Many providers ignore case, dots and a `+tag`, so those spellings count as one address. */
const inboxOf = (address: string): string => address.toLowerCase().replace(/\+[^@]*|\./g, '')
