import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { canEdit } from '@/model/list'
import type { TodoOutline } from '@/model/transfer/parsed-file'
import { ancestorsOf, type ExistingTodo } from '../existing-todos'
import { paced } from '../pace'
import { byOrder, type Destination, hasOrder } from './destinations'
import type { ExistingData } from './duplicates'

interface Position {
  id: string
  listId: string
  parentId: string | null
  depth: number
}

/** One of a file's todos that the user does not have yet, and where it will go. */
export interface NewTodo extends Position {
  source: TodoOutline
  order: number | null
}

/** Gives each new todo a new id, whatever the file says, and a place. They are by key, in the file's order. */
export async function planNewTodos(
  todos: TodoOutline[],
  duplicates: Map<string, ExistingTodo>,
  destinations: Map<string, Destination>,
  { lists, existing }: ExistingData,
): Promise<Map<string, NewTodo>> {
  const editableIds = new Set(lists.filter(canEdit).map(({ id }) => id))
  const newTodos = new Map<string, NewTodo>()

  function parentOf({ parentKey }: TodoOutline): Position | undefined {
    const duplicate = duplicates.get(parentKey ?? '')
    if (!duplicate) return newTodos.get(parentKey ?? '')
    return editableIds.has(duplicate.listId)
      ? { ...duplicate, depth: [...ancestorsOf(duplicate, existing)].length }
      : undefined
  }

  function positionOf(source: TodoOutline): Omit<Position, 'id'> {
    const parent = parentOf(source)
    if (!parent) return { listId: destinations.get(source.listKey)?.id ?? '', parentId: null, depth: 0 }
    // A parent that was imported before may have been moved deeper since.
    const { id, listId, parentId, depth } = parent
    return depth < LIMITS.depth ? { listId, parentId: id, depth: depth + 1 } : { listId, parentId, depth }
  }

  const ids = await idsInTheirOrder(todos)
  for await (const chunk of paced(todos)) {
    for (const source of chunk.filter(({ key }) => !duplicates.has(key))) {
      newTodos.set(source.key, {
        id: ids.get(source.id) ?? newId(),
        source,
        order: source.order,
        ...positionOf(source),
      })
    }
  }
  await putInOrder([...newTodos.values()], existing)
  return newTodos
}

/** Every view breaks ties by id, so the new ids must sort as the file's do. */
async function idsInTheirOrder(todos: TodoOutline[]): Promise<Map<string | null, string>> {
  const ids = new Map<string | null, string>()
  const idsInFile = todos.filter(({ id, order }) => id !== null && order !== null).map(({ id }) => id)
  for await (const chunk of paced(idsInFile.sort())) for (const id of chunk) ids.set(id, newId())
  return ids
}

/** In an empty list the file's own numbers stand. Anywhere else, its todos follow those already there. */
async function putInOrder(newTodos: NewTodo[], existing: Map<string, ExistingTodo>): Promise<void> {
  const lastOrders = new Map<string, number>()
  for await (const chunk of paced([...existing.values()])) {
    for (const { listId, order } of chunk)
      lastOrders.set(listId, Math.max(order, lastOrders.get(listId) ?? order))
  }
  const byList = new Map<string, NewTodo[]>()
  for await (const chunk of paced(newTodos)) {
    for (const newTodo of chunk) {
      const others = byList.get(newTodo.listId) ?? []
      others.push(newTodo)
      byList.set(newTodo.listId, others)
    }
  }

  for (const [listId, added] of byList) {
    const last = lastOrders.get(listId)
    if (last === undefined && added.every(hasOrder)) continue
    for (const [index, newTodo] of added.sort(byOrder).entries())
      newTodo.order = Math.floor(last ?? 0) + index + 1
  }
}
