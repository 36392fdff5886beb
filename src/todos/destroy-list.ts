import { and, eq, inArray, lte } from 'drizzle-orm'
import { eraseHistory } from '@/activity/log'
import type { Database, Transaction } from '@/db/database'
import { endFeeds } from '@/feeds/links'
import { membersOf } from '@/lists/members'
import { lockList } from '@/lists/queries'
import { updateUser } from '@/lists/versions'
import { type Pacing, slicesOf } from './slices'

// A list is destroyed in two steps. At once, it loses its members, and so nobody can reach it. Its
// rows then go in slices, and housekeeping finishes that if the process stops first.

/** An abandoned list counts as deleted at the start of time, unless it has only expired. */
const BY_HAND = 0
const LOG_ROWS_AT_A_TIME = 1000

export async function abandonList(tx: Transaction, listId: string, { isExpiry = false } = {}): Promise<void> {
  const { invites, lists, memberships } = tx.tables
  await tx.orm
    .update(lists)
    .set({ members: 0, ...(!isExpiry && { deletedAt: BY_HAND }) })
    .where(eq(lists.id, listId))
  const members = await membersOf(tx, listId)
  await tx.orm.delete(memberships).where(eq(memberships.listId, listId))
  await endFeeds(tx, listId)
  await tx.orm.delete(invites).where(eq(invites.listId, listId))
  for (const { userId } of members) await updateUser(tx, userId)
}

/** Removes an abandoned list with all that it holds. */
export async function purgeList(
  db: Database,
  listId: string,
  { advance, stopping }: Pacing = {},
): Promise<void> {
  const { lists, todos } = db.read.tables
  for (const ids of await slicesOf(db.read, { where: [eq(todos.listId, listId)], along: [todos.order] })) {
    if (stopping?.aborted) return
    await db.write(async (tx) => {
      const list = await lockList(tx, listId)
      await eraseHistory(tx, ids, { isExpiry: list?.deletedAt !== BY_HAND })
      await tx.orm.delete(todos).where(inArray(todos.id, ids))
    })
    advance?.(ids.length)
  }
  while (await db.write((tx) => dropSomeHistory(tx, listId))) if (stopping?.aborted) return
  await db.write(({ orm }) => orm.delete(lists).where(eq(lists.id, listId)))
}

/** Deleting the list would take its log along, but in one long write. Says whether much may be left. */
async function dropSomeHistory(
  { orm, tables: { changes, completions } }: Transaction,
  listId: string,
): Promise<boolean> {
  const [change] = await orm
    .select({ version: changes.version })
    .from(changes)
    .where(eq(changes.listId, listId))
    .orderBy(changes.version)
    .limit(1)
    .offset(LOG_ROWS_AT_A_TIME)
  if (change)
    await orm.delete(changes).where(and(eq(changes.listId, listId), lte(changes.version, change.version)))

  const some = orm
    .select({ id: completions.todoId })
    .from(completions)
    .where(eq(completions.listId, listId))
    .limit(LOG_ROWS_AT_A_TIME)
  const dropped = await orm
    .delete(completions)
    .where(inArray(completions.todoId, some))
    .returning({ id: completions.todoId })
  return change !== undefined || dropped.length > 0
}
