import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { endFeeds } from '@/feeds/links'
import { msg } from '@/i18n/message'
import { updateMembership } from '@/lists/edit'
import { membersOf } from '@/lists/members'
import { getList, lockLists, pickList } from '@/lists/queries'
import { updateList, updateUser } from '@/lists/versions'
import { Conflict, NotFound } from '@/model/errors'
import type { Member } from '@/model/list'
import type { Invite } from '@/model/sharing'
import { unassignInSlices, unassignRest } from '@/todos/unassign'

export function changeRole(
  { db, user }: Actor,
  listId: string,
  userId: string,
  role: Invite['role'],
): Promise<Member> {
  return db.write(async (tx) => {
    const list = pickList(await lockLists(tx, user.id), listId, 'owner')
    const member = await guestOf(tx, list.id, userId)
    await updateMembership(tx, userId, list.id, { role })
    await updateList(tx, list.id)
    return { ...member, role }
  })
}

/** The owner removes anyone else, and anyone else may remove themselves. */
export async function removeMember(actor: Actor, listId: string, userId: string): Promise<Member> {
  const role = userId === actor.user.id ? 'viewer' : 'owner'
  const { id } = await getList(actor, listId, role)
  await guestOf(actor.db.read, id, userId)
  await unassignInSlices(actor, id, userId)

  return actor.db.write(async (tx) => {
    const { memberships } = tx.tables
    const list = pickList(await lockLists(tx, actor.user.id), id, role)
    const member = await guestOf(tx, id, userId)
    await unassignRest(tx, actor, id, userId)
    await tx.orm.delete(memberships).where(and(eq(memberships.listId, id), eq(memberships.userId, userId)))
    await endFeeds(tx, id, userId)
    await updateList(tx, id, { members: list.members - 1 })
    await updateUser(tx, userId)
    return member
  })
}

async function guestOf(reader: Reader, listId: string, userId: string): Promise<Member> {
  const member = (await membersOf(reader, listId)).find((member) => member.userId === userId)
  if (!member) throw new NotFound(msg('refusals.sharing.notMember'))
  if (member.role === 'owner') throw new Conflict(msg('refusals.sharing.ownerStays'))
  return member
}
