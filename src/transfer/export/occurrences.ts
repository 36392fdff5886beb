import type { Todo } from '@/model/todo/todo'
import type { ExportTodo } from '@/model/transfer/export'
import { paced } from '../pace'

// Only the last occurrence of a series makes another. JSON says which that is by its links. Other formats have
// no trash, and other programs know no links, so there the series has to be told in another way.

type Link = Pick<Todo, 'id' | 'successorId' | 'deletedAt'>

/** Links each todo past the occurrences in the trash. One with only those after it carries the series on. */
export async function skipTrashedSuccessors(todos: Link[], byId: Map<string, Link>): Promise<void> {
  for await (const chunk of paced(todos)) {
    for (const todo of chunk.filter(({ deletedAt, successorId }) => deletedAt === null && successorId)) {
      // An imported file can link its todos in a circle.
      const seen = new Set<Link>()
      let next = byId.get(todo.successorId ?? '')
      while (next && next.deletedAt !== null && !seen.has(next)) {
        seen.add(next)
        todo.successorId = next.successorId
        next = byId.get(next.successorId ?? '')
      }
    }
  }
}

/** An earlier occurrence that was reopened goes out as a single todo. With its repeat, it would be a second series. */
export function withoutSpentRepeat(todo: ExportTodo): ExportTodo {
  if (!todo.repeat || todo.successorId === null || todo.completedAt !== null) return todo
  return { ...todo, repeat: null, repeatFrom: 'due', repeatStart: null, movedFrom: null }
}
