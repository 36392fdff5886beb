import { and, eq, gt, isNull, or, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database, Tables } from '@/db/database'
import { hashSecret } from '@/db/secrets'
import { param, statement } from '@/db/statement'
import type { User } from '@/model/user'
import { wallClock } from '@/model/zones'
import { type Kind, recordUse } from './credentials'

export interface Identity {
  actor: Actor
  /** Null in local mode. */
  credentialId: string | null
  readOnly: boolean
}

const serverZone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC'

function userColumns({ users }: Tables) {
  const { id, username, admin, inboxId, timeZone, dateOrder, timeFormat, weekStart, theme, shortcuts } = users
  // Versions only rise, and a list leaves the sum only as the user's own version rises.
  const stamp = sql<string>`users.version || '.' || (
    select coalesce(sum(lists.version), 0) from memberships join lists on lists.id = memberships.list_id
    where memberships.user_id = users.id)`
  return { id, username, admin, inboxId, timeZone, dateOrder, timeFormat, weekStart, theme, shortcuts, stamp }
}

const byCredential = statement((orm, tables) => {
  const { id, userId, hash, kind, expiresAt, readOnly, usedAt } = tables.credentials
  const inDate = or(isNull(expiresAt), gt(expiresAt, param('now')))
  return orm
    .select({ ...userColumns(tables), credentialId: id, readOnly, usedAt })
    .from(tables.credentials)
    .innerJoin(tables.users, eq(tables.users.id, userId))
    .where(and(eq(hash, param('hash')), eq(kind, param('kind')), inDate, sql`not ${tables.users.disabled}`))
})

const unnamed = statement((orm, tables) =>
  orm.select(userColumns(tables)).from(tables.users).where(isNull(tables.users.usernameKey)),
)

const byName = statement((orm, tables) =>
  orm
    .select(userColumns(tables))
    .from(tables.users)
    .where(eq(tables.users.usernameKey, param('key'))),
)

/** One query tells who holds a secret, and whether anything that they can see has changed. */
export async function identify(
  db: Database,
  kind: Kind,
  secret: string,
  now: Date,
): Promise<Identity | null> {
  const [row] = await byCredential(db.read, { hash: hashSecret(secret), kind, now: now.toISOString() })
  if (!row) return null
  const { credentialId, readOnly, usedAt, ...user } = row
  recordUse(db, { id: credentialId, kind, usedAt }, now)
  return { actor: actorOf(db, user, now), credentialId, readOnly }
}

/** The user of local mode, who exists until the first account is set up. */
export async function localUser(db: Database, now: Date): Promise<Actor | null> {
  const [row] = await unnamed(db.read)
  return row ? actorOf(db, row, now) : null
}

/** For commands, whose caller can open the database and so may act as anyone. */
export async function userWithKey(db: Database, key: string, now: Date): Promise<Actor | null> {
  const [row] = await byName(db.read, { key })
  return row ? actorOf(db, row, now) : null
}

function actorOf(
  db: Database,
  row: Omit<User, 'timeZone' | 'settled'> & { timeZone: string | null },
  now: Date,
): Actor {
  const user = { ...row, timeZone: row.timeZone ?? serverZone, settled: row.timeZone !== null }
  return { db, user, now, today: wallClock(now, user.timeZone).date }
}
