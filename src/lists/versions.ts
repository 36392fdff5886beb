import { eq, sql } from 'drizzle-orm'
import type { Tables, Transaction } from '@/db/database'

// Caches and live pages hang on these two numbers, so whatever changes a list or a user ends here.

type Changes<Table extends 'lists' | 'users'> = Partial<Tables[Table]['$inferInsert']>

export async function updateList(
  tx: Transaction,
  listId: string,
  changes: Changes<'lists'> = {},
): Promise<void> {
  const { lists } = tx.tables
  await tx.orm
    .update(lists)
    .set({ ...changes, version: sql`${lists.version} + 1` })
    .where(eq(lists.id, listId))
  tx.publish({ kind: 'list', listId })
}

export async function updateUser(
  tx: Transaction,
  userId: string,
  changes: Changes<'users'> = {},
): Promise<void> {
  const { users } = tx.tables
  await tx.orm
    .update(users)
    .set({ ...changes, version: sql`${users.version} + 1` })
    .where(eq(users.id, userId))
  tx.publish({ kind: 'user', userId })
}
