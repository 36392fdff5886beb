import { eq } from 'drizzle-orm'
import { localUser, userWithKey } from '@/accounts/identify'
import { ensureSomeone } from '@/accounts/users'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { usernameKey } from '@/model/account'
import { CannotStart } from '@/model/errors'

/** Whose todos a command means: the named user's, or else those of the only user there is. */
export async function ownerOfTodos(db: Database, name: string | undefined, now: Date): Promise<Actor> {
  const key = name === undefined ? await onlyUserKey(db, now) : usernameKey(name)
  const actor = await withKey(db, key, now)
  if (!actor) throw new CannotStart(`There is no user called "${name}" in ${db.location}.`)
  return actor
}

export async function ownerWithId(db: Database, id: string, now: Date): Promise<Actor | null> {
  const { users } = db.read.tables
  const [user] = await db.read.orm.select({ key: users.usernameKey }).from(users).where(eq(users.id, id))
  return user ? withKey(db, user.key, now) : null
}

const withKey = (db: Database, key: string | null, now: Date): Promise<Actor | null> =>
  key === null ? localUser(db, now) : userWithKey(db, key, now)

async function onlyUserKey(db: Database, now: Date): Promise<string | null> {
  await ensureSomeone(db, now)
  const { orm, tables } = db.read
  const [first, second] = await orm.select({ key: tables.users.usernameKey }).from(tables.users).limit(2)
  if (second) throw new CannotStart('There are several users, so say which with --user NAME.')
  return first?.key ?? null
}
