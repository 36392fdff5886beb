import { and, eq, gt, inArray, like, lte, or, sql } from 'drizzle-orm'
import type { Database, Transaction } from '@/db/database'

const ROWS_AT_A_TIME = 2000

/** Takes a deleted user's id, and so their points, out of every list's log. What they did is then by "someone". */
export async function forgetUser(db: Database, userId: string): Promise<void> {
  const { orm, tables } = db.read
  for (const { id } of await orm.select({ id: tables.lists.id }).from(tables.lists)) {
    let after: number | undefined = 0
    while (after !== undefined) {
      const from: number = after
      after = await db.write((tx) => forgetInChanges(tx, id, userId, from))
    }
    let isMore = true
    while (isMore) isMore = await db.write((tx) => forgetInCompletions(tx, id, userId))
  }
}

/** Returns the version to go on from, if more follow. */
async function forgetInChanges(
  { orm, tables: { changes } }: Transaction,
  listId: string,
  userId: string,
  after: number,
): Promise<number | undefined> {
  const later = and(eq(changes.listId, listId), gt(changes.version, after))
  const [last] = await orm
    .select({ version: changes.version })
    .from(changes)
    .where(later)
    .orderBy(changes.version)
    .limit(1)
    .offset(ROWS_AT_A_TIME)
  const namesThem = or(eq(changes.userId, userId), like(changes.fields, `%${userId}%`))
  await orm
    .update(changes)
    .set({
      userId: sql`nullif(${changes.userId}, ${userId})`,
      fields: sql`replace(${changes.fields}, ${userId}, 'deleted')`,
    })
    .where(and(later, last && lte(changes.version, last.version), namesThem))
  return last?.version
}

async function forgetInCompletions(
  { orm, tables: { completions } }: Transaction,
  listId: string,
  userId: string,
): Promise<boolean> {
  const { todoId } = completions
  const some = orm
    .select({ todoId })
    .from(completions)
    .where(and(eq(completions.listId, listId), eq(completions.userId, userId)))
    .limit(ROWS_AT_A_TIME)
  const forgotten = await orm
    .update(completions)
    .set({ userId: null })
    .where(inArray(todoId, some))
    .returning({ todoId })
  return forgotten.length === ROWS_AT_A_TIME
}
