import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateMembership } from '@/lists/edit'
import { membersOf } from '@/lists/members'
import { lockLists, pickList } from '@/lists/queries'
import { updateList, updateUser } from '@/lists/versions'
import type { Invite } from '@/model/account'
import { Conflict, NotFound } from '@/model/errors'
import type { Member } from '@/model/list'
import { type Change, changeIn } from '@/todos/change'
import { todosWhere } from '@/todos/find'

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
export function removeMember(actor: Actor, listId: string, userId: string): Promise<Member> {
  return actor.db.write(async (tx) => {
    const { memberships } = tx.tables
    const { result } = await changeIn(tx, actor, async (change) => {
      const list = pickList(change.lists, listId, userId === actor.user.id ? 'viewer' : 'owner')
      const member = await guestOf(tx, list.id, userId)
      await unassign(change, list.id, userId)
      return { list, member }
    })
    await tx.orm
      .delete(memberships)
      .where(and(eq(memberships.listId, result.list.id), eq(memberships.userId, userId)))
    await updateList(tx, result.list.id, { members: result.list.members - 1 })
    await updateUser(tx, userId)
    return result.member
  })
}

export async function unassign(change: Change, listId: string, userId: string): Promise<void> {
  const { todos } = change.tx.tables
  const assigned = await todosWhere(change.tx, eq(todos.assigneeId, userId), eq(todos.listId, listId))
  for (const todo of assigned) change.set(todo, { assigneeId: null })
}

async function guestOf(tx: Transaction, listId: string, userId: string): Promise<Member> {
  const member = (await membersOf(tx, listId)).find((member) => member.userId === userId)
  if (!member) throw new NotFound(msg('refusals.sharing.notMember'))
  if (member.role === 'owner') throw new Conflict(msg('refusals.sharing.ownerStays'))
  return member
}
