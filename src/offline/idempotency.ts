import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { Conflict } from '@/model/errors'

export class AlreadyMade extends Conflict {}

const claim = statement((orm, { receipts }) =>
  orm
    .insert(receipts)
    .values({ userId: param('userId'), key: param('key'), createdAt: param('now') })
    .onConflictDoNothing()
    .returning({ key: receipts.key }),
)

const receipt = statement((orm, { receipts }) =>
  orm
    .select({ key: receipts.key })
    .from(receipts)
    .where(and(eq(receipts.userId, param('userId')), eq(receipts.key, param('key')))),
)

export async function wasMade({ db, user }: Actor, key: string): Promise<boolean> {
  return (await receipt(db.read, { userId: user.id, key })).length > 0
}

/**
 * The same actor, whose write takes effect once for this key. The receipt is part of the write's own
 * transaction, so neither can exist without the other, and no verb needs to know.
 */
export function once(actor: Actor, key: string): Actor {
  let isClaimed = false
  const write: Database['write'] = async (job) => {
    // The later slices of a long change are the same change.
    if (isClaimed) return actor.db.write(job)
    const result = await actor.db.write(async (tx) => {
      const claimed = await claim(tx, { userId: actor.user.id, key, now: actor.now.toISOString() })
      if (claimed.length === 0) throw new AlreadyMade(msg('refusals.offline.alreadyMade'))
      return job(tx)
    })
    isClaimed = true
    return result
  }
  return { ...actor, changeId: key, db: { ...actor.db, write } }
}
