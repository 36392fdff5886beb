import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { param, statement } from '@/db/statement'

const oneThatIsOn = statement((orm, { channels }) =>
  orm
    .select({ id: channels.id })
    .from(channels)
    .where(and(eq(channels.userId, param('userId')), eq(channels.state, 'on')))
    .limit(1),
)

/** Whether the user has a channel that is switched on. */
export async function isReachable({ db, user }: Actor): Promise<boolean> {
  return (await oneThatIsOn(db.read, { userId: user.id })).length > 0
}
