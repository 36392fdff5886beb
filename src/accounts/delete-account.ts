import { and, eq, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateMembership } from '@/lists/edit'
import { membersOf } from '@/lists/members'
import { trashedLists } from '@/lists/queries'
import { updateList } from '@/lists/versions'
import type { Account } from '@/model/account'
import { Conflict } from '@/model/errors'
import { withdrawInvitesOf } from '@/sharing/invites'
import { unassign } from '@/sharing/membership'
import { changeIn } from '@/todos/change'
import { destroyList } from '@/todos/trash'
import { allAccounts } from './admin'
import { ACCOUNTS_LOCK, ensureSomeoneIn } from './users'

/** Destroys the user and their own lists. A list that they share passes to another member. */
export function deleteAccount(actor: Actor): Promise<void> {
  const { db, user, now } = actor
  return db.write(async (tx) => {
    await tx.lock(ACCOUNTS_LOCK)
    const others = (await allAccounts(tx)).filter(({ id }) => id !== user.id)
    if (others.length > 0 && !others.some(({ admin, disabled }) => admin && !disabled)) {
      throw new Conflict(msg('refusals.account.onlyAdmin'))
    }

    await changeIn(tx, actor, async (change) => {
      for (const list of change.lists) await unassign(change, list.id, user.id)
    })
    await unassignInTrashedLists(tx, user.id)
    await withdrawInvitesOf(tx, user.id)
    for (const list of await trashedLists(tx, user.id)) await destroyList(tx, list.id)
    const { memberships, users } = tx.tables
    for (const { listId } of await tx.orm.select().from(memberships).where(eq(memberships.userId, user.id))) {
      await handOver(tx, listId, others)
    }
    await tx.orm.delete(users).where(eq(users.id, user.id))
    tx.publish({ kind: 'user', userId: user.id })
    await ensureSomeoneIn(tx, now)
  })
}

/** A change does not reach into a list in the trash, but its owner may yet restore it. */
async function unassignInTrashedLists(
  { orm, tables: { todos, facets } }: Transaction,
  userId: string,
): Promise<void> {
  await orm
    .update(todos)
    .set({ assigneeId: null, version: sql`${todos.version} + 1` })
    .where(eq(todos.assigneeId, userId))
  await orm.delete(facets).where(and(eq(facets.kind, 'assignee'), eq(facets.value, userId)))
}

/** A list keeps its owner if they stay. Otherwise it goes to the highest member, if possible one who can sign in. */
async function handOver(tx: Transaction, listId: string, others: Account[]): Promise<void> {
  const accounts = new Map(others.map((account) => [account.id, account]))
  const staying = (await membersOf(tx, listId)).filter(({ userId }) => accounts.has(userId))
  const heir =
    staying.find(({ userId, role }) => role === 'owner' || !accounts.get(userId)?.disabled) ?? staying[0]
  if (!heir) return destroyList(tx, listId)
  await updateMembership(tx, heir.userId, listId, { role: 'owner' })
  await updateList(tx, listId, { members: staying.length })
}
