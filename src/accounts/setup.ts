import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import type { Login } from '@/model/account'
import { Forbidden } from '@/model/errors'
import { endAll, issue } from './credentials'
import { ACCOUNTS_LOCK, type Named, prepareLogin } from './users'

export const alreadySetUp = (): Forbidden => new Forbidden(msg('refusals.setup.done'))

/** The secret of the link that lets someone set up the server from elsewhere. */
export function issueSetupSecret({ db, user, now }: Actor): Promise<string> {
  return db.write((tx) => issue(tx, 'setup', user.id, now))
}

/** Makes the local user the admin, todos and all. Returns the secret for the cookie. */
export async function setUp({ db, user, now }: Actor, login: Login, device: string): Promise<string> {
  const named = await prepareLogin(login)
  return db.write(async (tx) => {
    await claimServer(tx, user.id, named)
    return issue(tx, 'session', user.id, now, { label: device })
  })
}

export async function claimServer(tx: Transaction, userId: string, named: Named): Promise<void> {
  const { users } = tx.tables
  await tx.lock(ACCOUNTS_LOCK)
  const [current] = await tx.orm.select({ username: users.username }).from(users).where(eq(users.id, userId))
  if (current?.username !== null) throw alreadySetUp()
  await updateUser(tx, userId, { ...named, admin: true })
  await endAll(tx, 'setup', userId)
}
