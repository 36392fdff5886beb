import { and, eq, isNull, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database, Tables } from '@/db/database'
import { hashSecret } from '@/db/secrets'
import { param, statement } from '@/db/statement'
import { untilChanged } from '@/db/until-changed'
import { msg } from '@/i18n/message'
import { languageFor } from '@/languages'
import { currentZoneName } from '@/model/dates/zone-names'
import { wallClock } from '@/model/dates/zones'
import type { User } from '@/model/user'
import { type Kind, recordUse } from './credentials'

export interface Identity {
  actor: Actor
  /** Null in local mode. */
  credentialId: string | null
  readOnly: boolean
}

export const serverZone = currentZoneName(Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC')

function userColumns({ users }: Tables) {
  const { id, username, admin, inboxId, timeZone, dateOrder, timeFormat, weekStart, theme, shortcuts } = users
  const { language, reminderMinutes, summaryHour } = users
  // Versions only rise, and a list leaves the sum only as the user's own version rises. A restore
  // takes them back, and changes the epoch.
  const stamp = sql<string>`users.version || '.' || (
    select coalesce(sum(lists.version), 0) from memberships join lists on lists.id = memberships.list_id
    where memberships.user_id = users.id) || coalesce((select '.' || value from meta where key = 'epoch'), '')`
  const settings = {
    language,
    timeZone,
    dateOrder,
    timeFormat,
    weekStart,
    theme,
    shortcuts,
    reminderMinutes,
    summaryHour,
  }
  return { id, username, admin, inboxId, ...settings, stamp }
}

const byCredential = statement((orm, tables) => {
  const { id, userId, hash, kind, expiresAt, readOnly, usedAt } = tables.credentials
  return orm
    .select({ user: userColumns(tables), credential: { id, kind, readOnly, usedAt, expiresAt } })
    .from(tables.credentials)
    .innerJoin(tables.users, eq(tables.users.id, userId))
    .where(and(eq(hash, param('hash')), sql`not ${tables.users.disabled}`))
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

const enabledById = statement((orm, tables) =>
  orm
    .select(userColumns(tables))
    .from(tables.users)
    .where(and(eq(tables.users.id, param('id')), sql`not ${tables.users.disabled}`)),
)

const holderOf = untilChanged(async (db, secret) => {
  const [row] = await byCredential(db.read, { hash: hashSecret(secret) })
  return row && { credential: row.credential, user: toUser(row.user) }
})

const userWithNoName = untilChanged(async (db) => (await unnamed(db.read)).map(toUser)[0])

/** One query tells who holds a secret, and whether anything that they can see has changed. */
export async function identify(
  db: Database,
  kind: Kind,
  secret: string,
  now: Date,
): Promise<Identity | null> {
  const holder = await holderOf(db, secret)
  if (holder?.credential.kind !== kind) return null
  const { user, credential } = holder
  if (credential.expiresAt !== null && Date.parse(credential.expiresAt) <= now.getTime()) return null
  recordUse(db, credential, now)
  return { actor: actorOf(db, user, now), credentialId: credential.id, readOnly: credential.readOnly }
}

/** The user of local mode, who exists until the first account is set up. */
export async function localUser(db: Database, now: Date): Promise<Actor | null> {
  const user = await userWithNoName(db, '')
  return user ? actorOf(db, user, now) : null
}

/** For commands, whose caller can open the database and so may act as anyone. */
export async function userWithKey(db: Database, key: string, now: Date): Promise<Actor | null> {
  const [row] = await byName(db.read, { key })
  return row ? actorOf(db, toUser(row), now) : null
}

/** For work that the server does on a user's behalf. Null for a disabled account. */
export async function userWithId(db: Database, id: string, now: Date): Promise<Actor | null> {
  const [row] = await enabledById(db.read, { id })
  return row ? actorOf(db, toUser(row), now) : null
}

interface UserRow extends Omit<User, 'timeZone' | 'settled' | 'language' | 'hasLanguage'> {
  timeZone: string | null
  language: string | null
}

function toUser(row: UserRow): User {
  return Object.assign(row, {
    timeZone: row.timeZone ?? serverZone,
    settled: row.timeZone !== null,
    language: row.language ?? 'en',
    inboxName: languageFor(row.language ?? 'en').format(msg('views.inbox')),
    hasLanguage: row.language !== null,
  })
}

const actorOf = (db: Database, user: User, now: Date): Actor => ({
  db,
  user,
  now,
  today: wallClock(now, user.timeZone).date,
})
