import { and, desc, eq, gt } from 'drizzle-orm'
import type { Database } from '@/db/database'
import { hashSecret } from '@/db/secrets'
import { msg } from '@/i18n/message'
import { type Login, usernameKey } from '@/model/account'
import { Invalid, TooManyTries } from '@/model/errors'
import { newId } from '@/model/ids'
import { cleanText } from '@/model/text'
import { join } from '@/sharing/invites'
import { issue } from './credentials'
import { isPassword } from './passwords'
import { addNamedUser, prepareLogin } from './users'

const MAX_FAILURES = 10
const WINDOW_MS = 15 * 60_000

/** Someone who is not signed in yet, or who must prove again who they are. */
export interface Visitor {
  db: Database
  now: Date
  address: string
  /** What to call this browser among the user's devices. */
  device: string
}

const noMatch = (): Invalid => new Invalid({ form: msg('refusals.signIn.noMatch') })

/** Returns the secret for the cookie. */
export async function signIn(visitor: Visitor, login: Login): Promise<string> {
  const user = await userWithLogin(visitor, login)
  if (!user) throw noMatch()
  return visitor.db.write(async (tx) => {
    const { users } = tx.tables
    // This very visitor may have been locked out while their password was being checked.
    const [still] = await tx.locking(
      tx.orm
        .select({ hash: users.passwordHash })
        .from(users)
        .where(and(eq(users.id, user.id), eq(users.disabled, false))),
    )
    if (still?.hash !== user.hash) throw noMatch()
    return issue(tx, 'session', user.id, visitor.now, { label: visitor.device })
  })
}

/** With an invite, the account is made only if the list is joined too. Returns the secret for the cookie. */
export async function signUp({ db, now, device }: Visitor, login: Login, invite?: string): Promise<string> {
  const named = await prepareLogin(login)
  return db.write(async (tx) => {
    const userId = await addNamedUser(tx, named, now)
    if (invite) await join(tx, userId, invite, now)
    return issue(tx, 'session', userId, now, { label: device })
  })
}

/** Guards what a borrowed device must not be able to do. `field` is where the error is shown. */
export async function confirmPassword(visitor: Visitor, login: Login, field: string): Promise<void> {
  if (!(await userWithLogin(visitor, login)))
    throw new Invalid({ [field]: msg('refusals.signIn.wrongPassword') })
}

async function userWithLogin(
  visitor: Visitor,
  login: Login,
): Promise<{ id: string; hash: string | null } | undefined> {
  const { db, address } = visitor
  const name = usernameKey(cleanText(login.username))
  const key = hashSecret(`${name} ${address}`)
  await countAttempt(visitor, key)

  const { users, signInAttempts } = db.read.tables
  const [user] = await db.read.orm
    .select({ id: users.id, hash: users.passwordHash })
    .from(users)
    .where(and(eq(users.usernameKey, name), eq(users.disabled, false)))
  if (!(await isPassword(login.password, user?.hash))) return undefined
  await db.write(async (tx) => {
    await tx.orm.delete(signInAttempts).where(eq(signInAttempts.key, key))
  })
  return user
}

/** Counts an attempt as failed before it is checked, so that guesses sent side by side count too. */
function countAttempt({ db, now }: Visitor, key: string): Promise<void> {
  return db.write(async (tx) => {
    const { signInAttempts: attempts } = tx.tables
    await tx.lock(`sign-in ${key}`)
    const recent = await tx.orm
      .select({ at: attempts.createdAt })
      .from(attempts)
      .where(
        and(eq(attempts.key, key), gt(attempts.createdAt, new Date(now.getTime() - WINDOW_MS).toISOString())),
      )
      .orderBy(desc(attempts.createdAt))
    const blocking = recent[MAX_FAILURES - 1]
    if (blocking)
      throw new TooManyTries(Math.ceil((Date.parse(blocking.at) + WINDOW_MS - now.getTime()) / 1000))
    await tx.orm.insert(attempts).values({ id: newId(), key, createdAt: now.toISOString() })
  })
}
