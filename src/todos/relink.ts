import { and, eq, inArray, sql } from 'drizzle-orm'
import type { Transaction } from '@/db/database'
import type { Todo } from '@/model/todo/todo'
import { inChunks } from './rows'

type Link = Pick<Todo, 'id' | 'successorId'>

/** Closes the gaps that destroyed todos leave in a list's series, so that each still has one last occurrence. */
export async function relinkSeries(tx: Transaction, listId: string, destroyed: Link[]): Promise<void> {
  const { todos } = tx.tables
  const links = new Map(destroyed.map(({ id, successorId }) => [id, successorId]))
  for (const ids of inChunks([...links.keys()])) {
    const earlier = await tx.orm
      .select({ id: todos.id, successorId: todos.successorId })
      .from(todos)
      .where(and(inArray(todos.successorId, ids), eq(todos.listId, listId)))
    for (const todo of earlier) {
      await tx.orm
        .update(todos)
        .set({ successorId: nextSurvivor(todo, links), version: sql`${todos.version} + 1` })
        .where(eq(todos.id, todo.id))
    }
  }
}

/** Where the links end among the destroyed, this todo becomes the last, and others that lead there find it. */
function nextSurvivor(todo: Link, links: Map<string, string | null>): string | null {
  const passed = new Set<string>()
  let next = todo.successorId
  while (next && links.has(next) && !passed.has(next)) {
    passed.add(next)
    next = links.get(next) ?? null
  }
  const survivor = next && next !== todo.id && !passed.has(next) ? next : null
  for (const id of passed) links.set(id, survivor ?? todo.id)
  return survivor
}
