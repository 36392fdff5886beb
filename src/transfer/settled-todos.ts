import { setImmediate } from 'node:timers/promises'
import { and, eq, lte, sql } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { type ExistingTodo, existingTodos, existingWithIds } from './existing-todos'

/** One round finds whatever the first reading missed. Lists that never rest are not waited for. */
const MAX_ROUNDS = 3
const CHANGES_AT_A_TIME = 500

interface Versioned {
  id: string
  version: number
}

/**
 * Some lists and all their todos. These are read in pages, which a moving todo can slip between,
 * so those that the log says have changed meanwhile are read again.
 */
export async function settledTodos<List extends Versioned>(
  reader: Reader,
  readLists: () => Promise<List[]>,
): Promise<{ lists: List[]; existing: Map<string, ExistingTodo> }> {
  let lists = await readLists()
  const existing = await existingTodos(reader, lists)
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const versions = new Map(lists.map(({ id, version }) => [id, version]))
    lists = await readLists()
    const changed = lists.filter(({ id, version }) => versions.get(id) !== version)
    if (changed.length === 0) return { lists, existing }

    for (const list of changed) {
      const since = versions.get(list.id)
      if (since !== undefined) await catchUp(reader, list, since, existing)
      else for (const [id, todo] of await existingTodos(reader, [list])) existing.set(id, todo)
    }
  }
  // Read last, so that no todo is in a list too new to be among them.
  return { lists: await readLists(), existing }
}

async function catchUp(
  reader: Reader,
  list: Versioned,
  since: number,
  existing: Map<string, ExistingTodo>,
): Promise<void> {
  const { changes } = reader.tables
  const { listId, version, todoId } = changes
  let after: { version: number; todoId: string } | undefined = { version: since + 1, todoId: '' }
  while (after) {
    const isLater = sql`(${version}, ${todoId}) > (${after.version}, ${after.todoId})`
    const page: { version: number; todoId: string }[] = await reader.orm
      .select({ version, todoId })
      .from(changes)
      .where(and(eq(listId, list.id), isLater, lte(version, list.version)))
      .orderBy(version, todoId)
      .limit(CHANGES_AT_A_TIME)
    const ids = page.map((change) => change.todoId)
    for (const id of ids) existing.delete(id)
    for (const todo of await existingWithIds(reader, ids)) existing.set(todo.id, todo)
    after = page[CHANGES_AT_A_TIME - 1]
    await setImmediate()
  }
}
