import { and, eq, gt, inArray, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader, Transaction } from '@/db/database'
import { hashSecret, newSecret } from '@/db/secrets'
import { msg } from '@/i18n/message'
import { checkRoomForList, orderAfter, ownList } from '@/lists/edit'
import { membersOf } from '@/lists/members'
import { listsOf, lockLists } from '@/lists/queries'
import { joiningTime } from '@/lists/turns'
import { updateList, updateUser } from '@/lists/versions'
import { daysAfter } from '@/model/dates/instants'
import { Conflict, NotFound } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { Invite } from '@/model/sharing'

const DAYS_GOOD = 7

export interface Invitation extends Invite {
  listId: string
  listName: string
}

const spentInvite = (): NotFound => new NotFound(msg('refusals.sharing.inviteExpired'))

/** The secret is returned once, and not kept. */
export function createInvite(
  { db, user, now }: Actor,
  listId: string,
  role: Invite['role'],
): Promise<Invite & { secret: string }> {
  return db.write(async (tx) => {
    const list = ownList(await lockLists(tx, user.id), listId, 'shared')
    if (user.username === null) throw new Conflict(msg('refusals.setup.beforeSharing'))
    if ((await invitesTo(tx, list.id, now)).length >= LIMITS.invites) {
      throw new Conflict(msg('refusals.limit.invites', { count: LIMITS.invites }))
    }
    const secret = newSecret()
    const invite = { id: newId(), role, expiresAt: daysAfter(now, DAYS_GOOD).toISOString() }
    await tx.orm
      .insert(tx.tables.invites)
      .values({ ...invite, listId: list.id, hash: hashSecret(secret), createdAt: now.toISOString() })
    return { ...invite, secret }
  })
}

export async function openInvites(actor: Actor, listId: string): Promise<Invite[]> {
  const list = ownList(await listsOf(actor), listId, 'shared')
  return invitesTo(actor.db.read, list.id, actor.now)
}

async function invitesTo({ orm, tables }: Reader, listId: string, now: Date): Promise<Invite[]> {
  const { id, role, expiresAt } = tables.invites
  return orm
    .select({ id, role, expiresAt })
    .from(tables.invites)
    .where(and(eq(tables.invites.listId, listId), gt(expiresAt, now.toISOString())))
    .orderBy(id)
}

export function revokeInvite({ db, user }: Actor, listId: string, inviteId: string): Promise<void> {
  return db.write(async (tx) =>
    spend(tx, ownList(await lockLists(tx, user.id), listId, 'shared').id, inviteId),
  )
}

export async function invitationFor({ orm, tables }: Reader, secret: string, now: Date): Promise<Invitation> {
  const { invites, lists } = tables
  const { id, role, expiresAt, listId } = invites
  const [invitation] = await orm
    .select({ id, role, expiresAt, listId, listName: lists.name })
    .from(invites)
    .innerJoin(lists, eq(lists.id, listId))
    .where(
      and(eq(invites.hash, hashSecret(secret)), gt(expiresAt, now.toISOString()), isNull(lists.deletedAt)),
    )
  if (!invitation) throw spentInvite()
  return invitation
}

/** Someone who is already a member keeps their role, and does not use the invite up. */
export async function join(tx: Transaction, userId: string, secret: string, now: Date): Promise<void> {
  const { id, listId, role } = await invitationFor(tx, secret, now)
  const lists = await lockLists(tx, userId)
  // The members are read under the list's lock, so that each joiner sees the one before.
  await tx.locking(tx.orm.select().from(tx.tables.lists).where(eq(tx.tables.lists.id, listId)))
  const members = await membersOf(tx, listId)
  if (members.some((member) => member.userId === userId)) return
  if (members.length >= LIMITS.members) {
    throw new Conflict(msg('refusals.limit.members', { count: LIMITS.members }))
  }
  await checkRoomForList(tx, userId, lists)

  await spend(tx, listId, id)
  const joinedAt = await joiningTime(tx, listId, now)
  await tx.orm
    .insert(tx.tables.memberships)
    .values({ userId, listId, role, order: orderAfter(lists), sort: 'manual', joinedAt })
  await updateList(tx, listId, { members: members.length + 1 })
  await updateUser(tx, userId)
}

export function acceptInvite({ db, user, now }: Actor, secret: string): Promise<void> {
  return db.write((tx) => join(tx, user.id, secret, now))
}

/** Whoever loses their account could otherwise use a link of their own to come back under a new name. */
export async function withdrawInvitesOf(tx: Transaction, ownerId: string): Promise<void> {
  const { invites, memberships } = tx.tables
  const owned = tx.orm
    .select({ listId: memberships.listId })
    .from(memberships)
    .where(and(eq(memberships.userId, ownerId), eq(memberships.role, 'owner')))
  await tx.orm.delete(invites).where(inArray(invites.listId, owned))
}

async function spend(tx: Transaction, listId: string, inviteId: string): Promise<void> {
  const { invites } = tx.tables
  const spent = await tx.orm
    .delete(invites)
    .where(and(eq(invites.id, inviteId), eq(invites.listId, listId)))
    .returning({ id: invites.id })
  if (spent.length === 0) throw spentInvite()
}
