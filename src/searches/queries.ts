import { and, eq, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import type { SavedSearch } from '@/model/search/saved-search'

const mine = statement((orm, { savedSearches }) => {
  const { id, name, query, userId, deletedAt } = savedSearches
  return orm
    .select({ id, name, query })
    .from(savedSearches)
    .where(and(eq(userId, param('userId')), isNull(deletedAt)))
    .orderBy(id)
})

/** In the order that they were saved. */
export const searchesOf = (reader: Reader, userId: string): Promise<SavedSearch[]> => mine(reader, { userId })

export async function getSearch({ db, user }: Actor, id: string): Promise<SavedSearch> {
  return pickSearch(await searchesOf(db.read, user.id), id)
}

export function pickSearch(searches: SavedSearch[], id: string): SavedSearch {
  const search = searches.find((search) => search.id === id)
  if (!search) throw new NotFound(msg('refusals.search.notFound'))
  return search
}
