import { and, eq, isNull } from 'drizzle-orm'
import type { Reader } from '@/db/database'

export interface ExistingSearch {
  id: string
  name: string
  query: string
  createdAt: string
}

export async function existingSearches({ orm, tables }: Reader, ownerId: string): Promise<ExistingSearch[]> {
  const { id, userId, name, query, createdAt, deletedAt } = tables.savedSearches
  return orm
    .select({ id, name, query, createdAt })
    .from(tables.savedSearches)
    .where(and(eq(userId, ownerId), isNull(deletedAt)))
    .orderBy(id)
}
