import type { Transaction } from '@/db/database'
import type { Todo } from '@/model/todo/todo'
import { todosAmong } from './find'
import type { Step } from './step'

type Link = Pick<Todo, 'id' | 'successorId'>

/** Closes the gaps that destroyed todos leave in a list's series, so that each still has one last occurrence. */
export async function relinkSeries(tx: Transaction, listId: string, destroyed: Link[]): Promise<Step[]> {
  const links = new Map(destroyed.map(({ id, successorId }) => [id, successorId]))
  const earlier = await todosAmong(tx, 'successorId', [...links.keys()])
  return earlier
    .filter((todo) => todo.listId === listId && !links.has(todo.id))
    .map((todo) => {
      const after = { ...todo, successorId: nextSurvivor(todo, links), version: todo.version + 1 }
      return { id: todo.id, before: todo, after }
    })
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
