import { ancestorsOf, type ExistingTodo } from '../existing-todos'
import { paced } from '../pace'

/** List by list, with each todo's subtasks right after it. Todos of other lists are left out. */
export async function inReadingOrder(
  existing: Map<string, ExistingTodo>,
  lists: { id: string }[],
): Promise<ExistingTodo[]> {
  const below = new Map<string, ExistingTodo[]>()
  for await (const chunk of paced([...existing.values()])) {
    for (const todo of chunk) {
      if (todo.parentId && !hasParent(todo, existing)) todo.parentId = null
      const above = todo.parentId ?? todo.listId
      const siblings = below.get(above) ?? []
      siblings.push(todo)
      below.set(above, siblings)
    }
  }

  // They were read in order, apart from a few that changed, so sorting them is quick.
  const todosBelow = (id: string): ExistingTodo[] => below.get(id)?.sort(byPlace) ?? []
  const ordered: ExistingTodo[] = []
  const add = (todo: ExistingTodo): void => {
    ordered.push(todo)
    todosBelow(todo.id).forEach(add)
  }
  for (const { id } of lists) for await (const chunk of paced(todosBelow(id))) chunk.forEach(add)
  return ordered
}

/** A subtask in the trash may have outlasted its parent, or been left behind in another list. */
function hasParent(todo: ExistingTodo, existing: Map<string, ExistingTodo>): boolean {
  const ancestors = [...ancestorsOf(todo, existing)]
  return ancestors[0]?.listId === todo.listId && !ancestors.includes(todo)
}

const byPlace = (a: ExistingTodo, b: ExistingTodo): number => a.order - b.order || (a.id < b.id ? -1 : 1)
