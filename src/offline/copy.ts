import { and, desc, eq, isNotNull, isNull, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { getList } from '@/lists/queries'
import { shrink } from '@/model/offline/copy'
import type { Todo } from '@/model/todo/todo'
import { selectTodos, toTodo } from '@/todos/rows'

/** A list is sent whole after every change to it, so a huge one is cut short. */
const MOST = { open: 2000, subtasks: 2000, due: 500, completed: 50 }

/** What a device keeps of one list. The version is read first, so the todos are at least that new. */
export async function copyOfList(
  actor: Actor,
  listId: string,
): Promise<{ version: number; todos: Partial<Todo>[] }> {
  const { id, version } = await getList(actor, listId)
  const { orm, tables } = actor.db.read
  const { todos } = tables
  const some = (limit: number, order: SQL, ...conditions: SQL[]) =>
    selectTodos(orm, tables)
      .where(and(eq(todos.listId, id), isNull(todos.deletedAt), ...conditions))
      .orderBy(order)
      .limit(limit)

  const isOpen = sql`${todos.done} = 0`
  const rows = [
    await some(MOST.open, sql`${todos.order}`, isOpen, isNull(todos.parentId)),
    await some(MOST.subtasks, sql`${todos.order}`, isOpen, isNotNull(todos.parentId)),
    await some(MOST.due, sql`${todos.dueKey}`, isOpen, isNotNull(todos.dueDate)),
    await some(MOST.completed, desc(todos.completedAt), isNotNull(todos.completedAt)),
  ].flat()
  return { version, todos: [...new Map(rows.map((row) => [row.id, row])).values()].map(toTodo).map(shrink) }
}
