import { and, desc, eq, gt, inArray, isNull, ne, or, type SQL } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database, Reader, Tables, Transaction } from '@/db/database'
import { hashSecret, newSecret } from '@/db/secrets'
import { msg } from '@/i18n/message'
import type { Credential } from '@/model/account'
import { daysAfter } from '@/model/dates/instants'
import { Conflict, NotFound } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { checkedName } from '@/model/todo/content'

export type Kind = Tables['credentials']['$inferSelect']['kind']

/** A sign-in's days count from its last use. */
const DAYS_GOOD: Record<Kind, number | null> = { session: 90, token: null, feed: null, reset: 1, setup: 7 }
const USE_RECORDED_EVERY_MS = 3_600_000
const CONFIRMED_FOR_MS = 10 * 60_000

interface Details {
  label?: string
  readOnly?: boolean
  listId?: string
  confirmedAt?: string
}

const beingRecorded = new Set<string>()

function expiry(kind: Kind, now: Date): string | null {
  const days = DAYS_GOOD[kind]
  return days === null ? null : daysAfter(now, days).toISOString()
}

/** Returns the secret, which is not kept. */
export async function issue(
  tx: Transaction,
  kind: Kind,
  userId: string,
  now: Date,
  { label = '', readOnly = false, listId, confirmedAt }: Details = {},
): Promise<string> {
  if (kind === 'session') await makeRoomForSignIn(tx, userId)
  const secret = newSecret()
  const createdAt = now.toISOString()
  const usedAt = kind === 'token' || kind === 'feed' ? null : createdAt
  const dates = { createdAt, usedAt, expiresAt: expiry(kind, now) }
  await tx.orm.insert(tx.tables.credentials).values({
    id: newId(),
    userId,
    kind,
    hash: hashSecret(secret),
    label,
    readOnly,
    listId,
    confirmedAt,
    ...dates,
  })
  return secret
}

/** Refusing instead would lock out the one person who could end the others. */
async function makeRoomForSignIn(tx: Transaction, userId: string): Promise<void> {
  const surplus = (await idsOf(tx, 'session', userId)).slice(LIMITS.signIns - 1)
  if (surplus.length > 0) await end(tx, userId, inArray(tx.tables.credentials.id, surplus))
}

/** Those used last come first. */
export async function idsOf({ orm, tables }: Transaction, kind: Kind, userId: string): Promise<string[]> {
  const { credentials } = tables
  const rows = await orm
    .select({ id: credentials.id })
    .from(credentials)
    .where(and(eq(credentials.userId, userId), eq(credentials.kind, kind)))
    .orderBy(desc(credentials.usedAt), desc(credentials.id))
  return rows.map(({ id }) => id)
}

export async function createToken(
  { db, user, now }: Actor,
  name: string,
  readOnly: boolean,
): Promise<string> {
  if (user.username === null) throw new Conflict(msg('refusals.token.localMode'))
  const label = checkedName(name)
  return db.write(async (tx) => {
    await tx.lock(`tokens of ${user.id}`)
    if ((await idsOf(tx, 'token', user.id)).length >= LIMITS.tokens) {
      throw new Conflict(msg('refusals.limit.tokens', { count: LIMITS.tokens }))
    }
    return issue(tx, 'token', user.id, now, { label, readOnly })
  })
}

/** Happens beside the request, which does not wait for it and must not fail with it. */
export function recordUse(
  db: Database,
  { id, kind, usedAt }: { id: string; kind: Kind; usedAt: string | null },
  now: Date,
): void {
  const isRecent = usedAt !== null && now.getTime() - Date.parse(usedAt) < USE_RECORDED_EVERY_MS
  if (isRecent || beingRecorded.has(id) || kind === 'reset' || kind === 'setup') return
  beingRecorded.add(id)
  const forget = (): boolean => beingRecorded.delete(id)
  db.write(async ({ orm, tables: { credentials } }) => {
    await orm
      .update(credentials)
      .set({ usedAt: now.toISOString(), expiresAt: expiry(kind, now) })
      .where(eq(credentials.id, id))
  }).then(forget, forget)
}

export async function markConfirmed({ orm, tables }: Transaction, id: string, now: Date): Promise<void> {
  const { credentials } = tables
  await orm.update(credentials).set({ confirmedAt: now.toISOString() }).where(eq(credentials.id, id))
}

/** Whether the holder of this sign-in proved who they are in the last few minutes. */
export async function isConfirmed({ orm, tables }: Reader, id: string, now: Date): Promise<boolean> {
  const { credentials } = tables
  const since = new Date(now.getTime() - CONFIRMED_FOR_MS).toISOString()
  const isRecent = and(eq(credentials.id, id), gt(credentials.confirmedAt, since))
  return (await orm.select({ id: credentials.id }).from(credentials).where(isRecent)).length > 0
}

export function credentialsOf({ db, user, now }: Actor, kind: Kind): Promise<Credential[]> {
  const { credentials } = db.read.tables
  const { id, label, readOnly, listId, createdAt, usedAt, expiresAt } = credentials
  const inDate = or(isNull(expiresAt), gt(expiresAt, now.toISOString()))
  return db.read.orm
    .select({ id, label, readOnly, listId, createdAt, usedAt })
    .from(credentials)
    .where(and(eq(credentials.userId, user.id), eq(credentials.kind, kind), inDate))
    .orderBy(desc(id))
}

export function revoke({ db, user }: Actor, id: string): Promise<void> {
  return db.write(async (tx) => {
    const ended = await end(tx, user.id, eq(tx.tables.credentials.id, id))
    if (ended === 0) throw new NotFound(msg('refusals.token.ended'))
  })
}

/** Does nothing if the sign-in has already ended, as it has after a double click. */
export async function signOut({ db, user }: Actor, id: string): Promise<void> {
  await db.write((tx) => end(tx, user.id, eq(tx.tables.credentials.id, id)))
}

/** Ends the credential that has this secret. Returns whether it was still there. */
export async function consume(tx: Transaction, userId: string, secret: string): Promise<boolean> {
  return (await end(tx, userId, eq(tx.tables.credentials.hash, hashSecret(secret)))) > 0
}

/** Returns how many there were. */
export function endAll(
  tx: Transaction,
  kind: Kind,
  userId: string,
  except: string | null = null,
): Promise<number> {
  const { credentials } = tx.tables
  return end(tx, userId, and(eq(credentials.kind, kind), except ? ne(credentials.id, except) : undefined))
}

async function end(tx: Transaction, userId: string, which: SQL | undefined): Promise<number> {
  const { credentials } = tx.tables
  const ended = await tx.orm
    .delete(credentials)
    .where(and(eq(credentials.userId, userId), which))
    .returning({ id: credentials.id })
  // Open streams check their credentials again when they hear this.
  if (ended.length > 0) tx.publish({ kind: 'user', userId })
  return ended.length
}
