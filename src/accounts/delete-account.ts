import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { membersOf } from '@/lists/members'
import { updateMembership } from '@/lists/organise'
import { trashedLists } from '@/lists/queries'
import { updateList } from '@/lists/versions'
import { Conflict } from '@/model/errors'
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
      throw new Conflict('You are the only admin. Make someone else an admin first.')
    }

    await changeIn(tx, actor, async (change) => {
      for (const list of change.lists) await unassign(change, list.id, user.id)
    })
    for (const list of await trashedLists(tx, user.id)) await destroyList(tx, list.id)
    const { memberships, users } = tx.tables
    for (const { listId } of await tx.orm.select().from(memberships).where(eq(memberships.userId, user.id))) {
      await handOver(tx, listId, user.id)
    }
    await tx.orm.delete(users).where(eq(users.id, user.id))
    tx.announce({ kind: 'user', userId: user.id })
    await ensureSomeoneIn(tx, now)
  })
}

async function handOver(tx: Transaction, listId: string, leaverId: string): Promise<void> {
  const staying = (await membersOf(tx, listId)).filter(({ userId }) => userId !== leaverId)
  const [highest] = staying
  if (!highest) return destroyList(tx, listId)
  await updateMembership(tx, highest.userId, listId, { role: 'owner' })
  await updateList(tx, listId, { members: staying.length })
}
