import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { peopleOf } from '@/lists/members'
import { usernameKey } from '@/model/account'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { List } from '@/model/list'
import type { ParsedSearch } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'
import { type ExistingSearch, existingSearches } from '../existing-searches'
import type { Destination } from './destinations'
import { excerpt, isUuid } from './read/draft'

/** Every page links to a saved search. The search page makes none as long as this. */
const LONGEST_QUERY = 10_000

export interface SearchPlan {
  newSearches: ExistingSearch[]
  warnings: Warning[]
}

/** The saved searches that the user lacks, pointed at the lists and people that are here. */
export async function planSearches(
  actor: Actor,
  searches: ParsedSearch[],
  destinations: Destination[],
  lists: List[],
): Promise<SearchPlan> {
  const plan: SearchPlan = { newSearches: [], warnings: [] }
  if (searches.length === 0) return plan
  const existing = await existingSearches(actor.db.read, actor.user.id)
  const people = [actor.user, ...(await peopleOf(actor, lists))]

  const listFor = (id: string): string | undefined =>
    (destinations.find(({ from }) => from.id === id) ?? lists.find((list) => list.id === id))?.id

  function personFor({ assignee, assignedToMe }: ParsedSearch): string | undefined {
    if (assignedToMe) return actor.user.id
    return people.find(
      ({ username }) => username && assignee && usernameKey(username) === usernameKey(assignee),
    )?.id
  }

  for (const search of searches) {
    const { name } = search
    const params = new URLSearchParams(search.query)
    const found = [remap(params, 'listId', listFor), remap(params, 'assigneeId', () => personFor(search))]
    const query = params.toString()
    const isSame = (other: ExistingSearch): boolean =>
      other.id === search.id || (other.name === name && String(new URLSearchParams(other.query)) === query)
    if (existing.some(isSame)) continue

    const values = { name: excerpt(name), most: LIMITS.searches }
    if (query.length > LONGEST_QUERY) {
      plan.warnings.push({ line: null, message: msg('import.warnings.longSearch', values) })
      continue
    }
    if (existing.length + plan.newSearches.length >= LIMITS.searches) {
      plan.warnings.push({ line: null, message: msg('import.warnings.tooManySearches', values) })
      continue
    }
    if (found.includes(false))
      plan.warnings.push({ line: null, message: msg('import.warnings.widerSearch', values) })
    plan.newSearches.push({
      id: newId(),
      name,
      query,
      createdAt: search.createdAt ?? actor.now.toISOString(),
    })
  }
  return plan
}

/** False if the id stands for nothing here, in which case it is taken out. Words such as `inbox` stay. */
function remap(params: URLSearchParams, name: string, find: (id: string) => string | undefined): boolean {
  const written = params.get(name) ?? ''
  if (!isUuid(written)) return true
  const id = find(written.toLowerCase())
  if (id) params.set(name, id)
  else params.delete(name)
  return id !== undefined
}
