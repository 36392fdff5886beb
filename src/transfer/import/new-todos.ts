import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { canEdit } from '@/model/list'
import type { PlainTodo } from '@/model/transfer'
import { byOrder, type Destination, hasOrder } from './destinations'
import type { Holdings } from './duplicates'
import { paced } from '../pace'
import { ancestorsOf, type Stocked } from '../existing-todos'

interface Place {
  id: string
  listId: string
  parentId: string | null
  depth: number
}

/** One of a file's todos that the user does not have yet, and where it will go. */
export interface Arrival extends Place {
  plain: PlainTodo
  order: number | null
}

/** Gives each new todo a new id, whatever the file says, and a place. They are by key, in the file's order. */
export async function placeArrivals(
  todos: PlainTodo[],
  duplicates: Map<string, Stocked>,
  destinations: Map<string, Destination>,
  { lists, stock }: Holdings,
): Promise<Map<string, Arrival>> {
  const editableIds = new Set(lists.filter(canEdit).map(({ id }) => id))
  const arrivals = new Map<string, Arrival>()

  function parentOf({ parentKey }: PlainTodo): Place | undefined {
    const held = duplicates.get(parentKey ?? '')
    if (!held) return arrivals.get(parentKey ?? '')
    return editableIds.has(held.listId) ? { ...held, depth: [...ancestorsOf(held, stock)].length } : undefined
  }

  function placeOf(plain: PlainTodo): Omit<Place, 'id'> {
    const parent = parentOf(plain)
    if (!parent) return { listId: destinations.get(plain.listKey)?.id ?? '', parentId: null, depth: 0 }
    // A parent that was imported before may have been moved deeper since.
    const { id, listId, parentId, depth } = parent
    return depth < LIMITS.depth ? { listId, parentId: id, depth: depth + 1 } : { listId, parentId, depth }
  }

  const ids = await idsInTheirOrder(todos)
  for await (const chunk of paced(todos)) {
    for (const plain of chunk.filter(({ key }) => !duplicates.has(key))) {
      arrivals.set(plain.key, {
        id: ids.get(plain.id) ?? newId(),
        plain,
        order: plain.order,
        ...placeOf(plain),
      })
    }
  }
  await putInOrder([...arrivals.values()], stock)
  return arrivals
}

/** Every view breaks ties by id, so the new ids must sort as the file's do. */
async function idsInTheirOrder(todos: PlainTodo[]): Promise<Map<string | null, string>> {
  const ids = new Map<string | null, string>()
  const theirs = todos.filter(({ id, order }) => id !== null && order !== null).map(({ id }) => id)
  for await (const chunk of paced(theirs.sort())) for (const id of chunk) ids.set(id, newId())
  return ids
}

/** In an empty list the file's own numbers stand. Anywhere else, its todos follow those already there. */
async function putInOrder(arrivals: Arrival[], stock: Map<string, Stocked>): Promise<void> {
  const lastOrders = new Map<string, number>()
  for (const { listId, order } of stock.values()) lastOrders.set(listId, order)
  const byList = new Map<string, Arrival[]>()
  for await (const chunk of paced(arrivals)) {
    for (const arrival of chunk) {
      const others = byList.get(arrival.listId) ?? []
      others.push(arrival)
      byList.set(arrival.listId, others)
    }
  }

  for (const [listId, coming] of byList) {
    const last = lastOrders.get(listId)
    if (last === undefined && coming.every(hasOrder)) continue
    for (const [index, arrival] of coming.sort(byOrder).entries())
      arrival.order = Math.floor(last ?? 0) + index + 1
  }
}
