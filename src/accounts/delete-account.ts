import { eq } from 'drizzle-orm'
import { forgetUser } from '@/activity/forget-user'
import { sweepFiles } from '@/attachments/sweep'
import type { Actor } from '@/db/actor'
import type { Reader, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateMembership } from '@/lists/edit'
import { membersOf } from '@/lists/members'
import { trashedLists } from '@/lists/queries'
import { updateList } from '@/lists/versions'
import type { Account } from '@/model/account'
import { Conflict } from '@/model/errors'
import { withdrawInvitesOf } from '@/sharing/invites'
import { abandonList, purgeList } from '@/todos/destroy-list'
import { unassignInSlices, unassignRest } from '@/todos/unassign'
import { allAccounts } from './admin'
import { ACCOUNTS_LOCK, ensureSomeoneIn } from './users'

/**
 * Destroys the user and their own lists. A list that they share passes to another member. It resolves once the
 * account has gone, and `erased` once those lists' rows, and the user's name in the log, have too.
 */
export async function deleteAccount(actor: Actor): Promise<{ erased: Promise<void> }> {
  const { db, user, now } = actor
  await otherAccounts(db.read, user.id)
  for (const listId of await listIdsOf(db.read, user.id)) await unassignInSlices(actor, listId, user.id)

  const abandoned = await db.write(async (tx) => {
    await tx.lock(ACCOUNTS_LOCK)
    const others = await otherAccounts(tx, user.id)
    const listIds = await listIdsOf(tx, user.id)
    for (const listId of listIds) await unassignRest(tx, actor, listId, user.id)
    await withdrawInvitesOf(tx, user.id)

    const unwanted = (await trashedLists(tx, user.id)).map(({ id }) => id)
    for (const listId of listIds.filter((id) => !unwanted.includes(id))) {
      if (!(await handOver(tx, listId, others))) unwanted.push(listId)
    }
    for (const listId of unwanted) await abandonList(tx, listId)
    await tx.orm.delete(tx.tables.users).where(eq(tx.tables.users.id, user.id))
    tx.publish({ kind: 'user', userId: user.id })
    await ensureSomeoneIn(tx, now)
    return unwanted
  })
  const erase = async (): Promise<void> => {
    for (const listId of abandoned) await purgeList(db, listId)
    await forgetUser(db, user.id)
    await sweepFiles(db, now)
  }
  return { erased: erase() }
}

/** Refuses if they would be left with no admin. */
async function otherAccounts(reader: Reader, userId: string): Promise<Account[]> {
  const others = (await allAccounts(reader)).filter(({ id }) => id !== userId)
  if (others.length === 0 || others.some(({ admin, disabled }) => admin && !disabled)) return others
  throw new Conflict(msg('refusals.account.onlyAdmin'))
}

/** In the trash or not, and in the order that locks are taken in. */
async function listIdsOf({ orm, tables: { memberships } }: Reader, userId: string): Promise<string[]> {
  const rows = await orm
    .select()
    .from(memberships)
    .where(eq(memberships.userId, userId))
    .orderBy(memberships.listId)
  return rows.map(({ listId }) => listId)
}

/** A list keeps its owner if they stay. Otherwise it goes to the highest member, if possible one who can sign in. */
async function handOver(tx: Transaction, listId: string, others: Account[]): Promise<boolean> {
  const accounts = new Map(others.map((account) => [account.id, account]))
  const staying = (await membersOf(tx, listId)).filter(({ userId }) => accounts.has(userId))
  const heir =
    staying.find(({ userId, role }) => role === 'owner' || !accounts.get(userId)?.disabled) ?? staying[0]
  if (!heir) return false
  await updateMembership(tx, heir.userId, listId, { role: 'owner' })
  await updateList(tx, listId, { members: staying.length })
  return true
}
