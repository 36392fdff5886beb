import type { Transaction } from '@/db/database'
import { updateUser } from '@/lists/versions'
import { updateSearch } from './edit'
import { searchesOf } from './queries'

/** A saved search's query, before and after its tag was renamed. */
export interface SearchStep {
  searchId: string
  before: string
  after: string
}

interface Renaming {
  tag: string
  name: string
  /** The lists whose todos keep the old name, as a search of just that list must. */
  keptIn: string[]
}

export async function retagSearches(
  tx: Transaction,
  userId: string,
  { tag, name, keptIn }: Renaming,
): Promise<SearchStep[]> {
  await updateUser(tx, userId)
  const steps: SearchStep[] = []
  for (const { id, query } of await searchesOf(tx, userId)) {
    const criteria = new URLSearchParams(query)
    if (criteria.get('tag') !== tag || keptIn.includes(criteria.get('listId') ?? '')) continue
    criteria.set('tag', name)
    const after = criteria.toString()
    await updateSearch(tx, id, { query: after })
    steps.push({ searchId: id, before: query, after })
  }
  return steps
}

/** A search that has been changed again since is left as it is. */
export async function revertSearches(tx: Transaction, userId: string, steps: SearchStep[]): Promise<void> {
  if (steps.length === 0) return
  await updateUser(tx, userId)
  for (const { id, query } of await searchesOf(tx, userId)) {
    const step = steps.find(({ searchId }) => searchId === id)
    if (step?.after === query) await updateSearch(tx, id, { query: step.before })
  }
}
