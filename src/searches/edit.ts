import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateUser } from '@/lists/versions'
import { Conflict, Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { parse } from '@/model/schemas/parse'
import { SearchFields } from '@/model/schemas/search'
import { endsBeforeItStarts, queryOf } from '@/model/search/criteria'
import { asksNothing } from '@/model/search/filter'
import type { SavedSearch } from '@/model/search/saved-search'
import { cleanLine, isLongerThan } from '@/model/text'
import { pickSearch, searchesOf } from './queries'

type SearchEdit = Partial<Omit<SavedSearch, 'id'>>

export function saveSearch(actor: Actor, { name = '', query = '' }: SearchEdit): Promise<SavedSearch> {
  return changeSearches(actor, async (tx, searches) => {
    const search = { id: newId(), name: checkedName(name), query: checkedQuery(query) }
    checkRoom(searches)
    const row = { ...search, userId: actor.user.id, createdAt: actor.now.toISOString() }
    await tx.orm.insert(tx.tables.savedSearches).values(row)
    return search
  })
}

export function editSearch(actor: Actor, id: string, { name, query }: SearchEdit): Promise<SavedSearch> {
  return changeSearches(actor, async (tx, searches) => {
    const search = pickSearch(searches, id)
    if (name !== undefined) search.name = checkedName(name)
    if (query !== undefined) search.query = checkedQuery(query)
    await updateSearch(tx, id, { name: search.name, query: search.query })
    return search
  })
}

export function deleteSearch(actor: Actor, id: string): Promise<SavedSearch> {
  return changeSearches(actor, async (tx, searches) => {
    const search = pickSearch(searches, id)
    await updateSearch(tx, id, { deletedAt: actor.now.toISOString() })
    return search
  })
}

export function restoreSearch(actor: Actor, id: string): Promise<SavedSearch> {
  return changeSearches(actor, async (tx, searches) => {
    const table = tx.tables.savedSearches
    const found = await tx.orm
      .select({ id: table.id, name: table.name, query: table.query })
      .from(table)
      .where(and(eq(table.id, id), eq(table.userId, actor.user.id)))
    const search = pickSearch(found, id)
    checkRoom(searches.filter((other) => other.id !== id))
    await updateSearch(tx, id, { deletedAt: null })
    return search
  })
}

/** The user's row is written first, which makes their changes take turns, and tells their open pages. */
function changeSearches(
  { db, user }: Actor,
  work: (tx: Transaction, searches: SavedSearch[]) => Promise<SavedSearch>,
): Promise<SavedSearch> {
  return db.write(async (tx) => {
    await updateUser(tx, user.id)
    return work(tx, await searchesOf(tx, user.id))
  })
}

export async function updateSearch(
  { orm, tables: { savedSearches } }: Transaction,
  id: string,
  changes: Partial<Tables['savedSearches']['$inferInsert']>,
): Promise<void> {
  await orm.update(savedSearches).set(changes).where(eq(savedSearches.id, id))
}

function checkRoom(searches: SavedSearch[]): void {
  if (searches.length < LIMITS.searches) return
  throw new Conflict(msg('refusals.limit.searches', { count: LIMITS.searches }))
}

function checkedName(typed: string): string {
  const name = cleanLine(typed)
  if (name === '') throw new Invalid({ name: msg('refusals.search.needsName') })
  if (isLongerThan(name, LIMITS.searchName))
    throw new Invalid({ name: msg('refusals.search.nameTooLong', { count: LIMITS.searchName }) })
  return name
}

function checkedQuery(query: string): string {
  const criteria = parse(SearchFields.strict(), Object.fromEntries(new URLSearchParams(query)))
  if (asksNothing(criteria)) throw new Invalid({ query: msg('refusals.search.empty') })
  if (endsBeforeItStarts(criteria)) throw new Invalid({ query: msg('refusals.search.backwards') })
  if (isLongerThan(criteria.q, LIMITS.searchWords))
    throw new Invalid({ query: msg('refusals.search.wordsTooLong', { count: LIMITS.searchWords }) })
  return queryOf(criteria)
}
