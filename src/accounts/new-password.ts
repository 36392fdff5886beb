import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import { checkPassword } from '@/model/account'
import { Conflict, NotFound } from '@/model/errors'
import { consume, endAll, issue } from './credentials'
import { identify } from './identify'
import { hashPassword } from './passwords'
import type { Visitor } from './sign-in'

const spentLink = (): NotFound => new NotFound(msg('refusals.account.resetExpired'))

/** Signs out every device but this one. */
export async function changePassword(
  { db, user }: Actor,
  password: string,
  thisDevice: string | null,
): Promise<void> {
  checkPassword(password)
  const passwordHash = await hashPassword(password)
  await db.write((tx) => storePassword(tx, user.id, passwordHash, thisDevice))
}

/** The secret of a link that lets its holder choose this user's password, once. It replaces any earlier link. */
export function issueResetSecret({ db, now }: Pick<Actor, 'db' | 'now'>, userId: string): Promise<string> {
  return db.write(async (tx) => {
    const { users } = tx.tables
    const [user] = await tx.orm.select().from(users).where(eq(users.id, userId))
    if (!user?.username) throw new NotFound(msg('refusals.account.notFound'))
    if (user.disabled) throw new Conflict(msg('refusals.account.disabled'))
    await endAll(tx, 'reset', userId)
    return issue(tx, 'reset', userId, now)
  })
}

export async function holderOfReset({ db, now }: Visitor, secret: string): Promise<Actor> {
  const identity = await identify(db, 'reset', secret, now)
  if (!identity) throw spentLink()
  return identity.actor
}

/** Returns the secret for the cookie. */
export async function resetPassword(visitor: Visitor, secret: string, password: string): Promise<string> {
  const { db, user, now } = await holderOfReset(visitor, secret)
  checkPassword(password)
  const passwordHash = await hashPassword(password)
  return db.write(async (tx) => {
    if (!(await consume(tx, user.id, secret))) throw spentLink()
    await storePassword(tx, user.id, passwordHash, null)
    // The link is proof enough to replace an identity that has been lost.
    return issue(tx, 'session', user.id, now, { label: visitor.device, confirmedAt: now.toISOString() })
  })
}

async function storePassword(
  tx: Transaction,
  userId: string,
  passwordHash: string,
  keptDevice: string | null,
): Promise<void> {
  await updateUser(tx, userId, { passwordHash })
  await endAll(tx, 'reset', userId)
  await endAll(tx, 'session', userId, keptDevice)
}
