import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database, Reader, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { languageTags } from '@/languages'
import { insertList } from '@/lists/edit'
import { updateUser } from '@/lists/versions'
import { checkedLogin, type Login, usernameKey } from '@/model/account'
import { isTimeZone } from '@/model/dates/zones'
import { Conflict, Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import type { Settings } from '@/model/user'
import { hashPassword } from './passwords'

/** Whoever adds, removes or promotes a user holds this, so that there is always one admin. */
export const ACCOUNTS_LOCK = 'accounts'

export interface Named {
  username: string
  usernameKey: string
  /** Null for someone who has only single sign-on. */
  passwordHash: string | null
}

const DEFAULTS = {
  language: null,
  dateOrder: 'dmy',
  timeFormat: '24h',
  weekStart: 'monday',
  theme: 'system',
  shortcuts: true,
} as const

/** Hashing is slow, so it is done before the transaction. */
export async function prepareLogin(login: Login): Promise<Named> {
  const { username, password } = checkedLogin(login)
  return { username, usernameKey: usernameKey(username), passwordHash: await hashPassword(password) }
}

/** A database with no users gets the user of local mode. */
export async function ensureSomeone(db: Database, now: Date): Promise<void> {
  const { orm, tables } = db.read
  const [anyone] = await orm.select({ id: tables.users.id }).from(tables.users).limit(1)
  if (!anyone) await db.write((tx) => ensureSomeoneIn(tx, now))
}

export async function ensureSomeoneIn(tx: Transaction, now: Date): Promise<void> {
  await tx.lock(ACCOUNTS_LOCK)
  const [anyone] = await tx.orm.select({ id: tx.tables.users.id }).from(tx.tables.users).limit(1)
  if (!anyone) await insertUser(tx, { admin: true }, now)
}

export async function addNamedUser(tx: Transaction, named: Named, now: Date): Promise<string> {
  const { users } = tx.tables
  await tx.lock(ACCOUNTS_LOCK)
  const [admin] = await tx.orm.select({ key: users.usernameKey }).from(users).where(eq(users.admin, true))
  if (!admin?.key) throw new Conflict(msg('refusals.setup.beforeAdding'))
  if (await isTaken(tx, named.usernameKey))
    throw new Invalid({ username: msg('refusals.account.usernameTaken') })
  return insertUser(tx, { ...named, admin: false }, now)
}

export async function isTaken({ orm, tables: { users } }: Reader, key: string): Promise<boolean> {
  return (await orm.select({ id: users.id }).from(users).where(eq(users.usernameKey, key))).length > 0
}

export async function hasPassword({ orm, tables: { users } }: Reader, userId: string): Promise<boolean> {
  const [user] = await orm.select({ hash: users.passwordHash }).from(users).where(eq(users.id, userId))
  return !!user?.hash
}

async function insertUser(
  tx: Transaction,
  fields: Partial<Named> & { admin: boolean },
  now: Date,
): Promise<string> {
  const [id, inboxId] = [newId(), newId()]
  await tx.orm.insert(tx.tables.users).values({
    ...DEFAULTS,
    ...fields,
    id,
    inboxId,
    disabled: false,
    version: 0,
    createdAt: now.toISOString(),
  })
  await insertList(tx, id, { id: inboxId, name: 'Inbox', inbox: true, order: 0 }, now)
  return id
}

export async function saveSettings({ db, user }: Actor, settings: Partial<Settings>): Promise<void> {
  if (settings.timeZone !== undefined && !isTimeZone(settings.timeZone)) {
    throw new Invalid({ timeZone: msg('refusals.account.timeZone') })
  }
  if (settings.language !== undefined && !languageTags().includes(settings.language)) {
    const choices = languageTags().join(', ')
    throw new Invalid({ language: msg('validation.oneOf', { field: 'language', choices }) })
  }
  await db.write((tx) => updateUser(tx, user.id, settings))
}
