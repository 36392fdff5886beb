import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import { Conflict, Forbidden } from '@/model/errors'
import type { LinkedIdentity, Person, Provider } from '@/model/single-sign-on'
import { cleanLine, shorten } from '@/model/text'
import { isConfirmed, markConfirmed } from '../credentials'
import { ACCOUNTS_LOCK, hasPassword } from '../users'

export async function identityOf(reader: Reader, userId: string): Promise<LinkedIdentity | undefined> {
  const { identities } = reader.tables
  const [identity] = await reader.orm
    .select({ issuer: identities.issuer, label: identities.label })
    .from(identities)
    .where(eq(identities.userId, userId))
  return identity
}

/** The id of the user whom this person signs in as. */
export async function ownerOf(reader: Reader, { issuer, subject }: Person): Promise<string | undefined> {
  const { identities } = reader.tables
  const [identity] = await reader.orm
    .select({ userId: identities.userId })
    .from(identities)
    .where(and(eq(identities.issuer, issuer), eq(identities.subject, subject)))
  return identity?.userId
}

/** A user has one identity, so this replaces any other. */
export async function storeIdentity(tx: Transaction, userId: string, person: Person): Promise<void> {
  const { identities } = tx.tables
  const { issuer, subject, names } = person
  const label = shorten(names.map(cleanLine).find(Boolean) ?? subject, 100)
  await tx.orm
    .insert(identities)
    .values({ userId, issuer, subject, label })
    .onConflictDoUpdate({ target: identities.userId, set: { issuer, subject, label } })
}

export function linkIdentity(
  { db, user, now }: Actor,
  thisDevice: string,
  { name: provider }: Provider,
  person: Person,
): Promise<void> {
  return db.write(async (tx) => {
    await tx.lock(ACCOUNTS_LOCK)
    const owner = await ownerOf(tx, person)
    if (owner && owner !== user.id) throw new Conflict(msg('refusals.sso.taken', { provider }))
    // Whoever borrows a device could otherwise swap in their own identity, and pass for its owner.
    const isSwap = !owner && (await identityOf(tx, user.id))?.issuer === person.issuer
    if (isSwap && !(await isConfirmed(tx, thisDevice, now))) {
      throw new Conflict(msg('refusals.sso.alreadyLinked', { provider }))
    }
    await storeIdentity(tx, user.id, person)
    await updateUser(tx, user.id)
  })
}

/** Records that the user has just proved who they are, on this device. */
export function confirmIdentity(
  { db, user, now }: Actor,
  thisDevice: string,
  { name: provider }: Provider,
  person: Person,
): Promise<void> {
  return db.write(async (tx) => {
    if ((await ownerOf(tx, person)) !== user.id)
      throw new Forbidden(msg('refusals.sso.otherPerson', { provider }))
    await markConfirmed(tx, thisDevice, now)
  })
}

export async function canUnlink({ db, user }: Actor, passwordLogin: boolean): Promise<boolean> {
  return passwordLogin && (await hasPassword(db.read, user.id))
}

export async function unlinkIdentity(actor: Actor, passwordLogin: boolean): Promise<void> {
  // A password is never removed, so this cannot have changed by the time of the write.
  if (!(await canUnlink(actor, passwordLogin))) throw new Conflict(msg('refusals.sso.lastWayIn'))
  await actor.db.write(async (tx) => {
    const { identities } = tx.tables
    await tx.orm.delete(identities).where(eq(identities.userId, actor.user.id))
    await updateUser(tx, actor.user.id)
  })
}
