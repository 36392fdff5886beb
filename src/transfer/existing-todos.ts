import { setImmediate } from 'node:timers/promises'
import { and, eq, sql } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import type { Todo } from '@/model/todo/todo'

const PAGE = 2000

export type ExistingTodo = Pick<
  Todo,
  | 'id'
  | 'listId'
  | 'parentId'
  | 'successorId'
  | 'order'
  | 'deletedAt'
  | 'deletedWith'
  | 'importId'
  | 'importKey'
  | 'version'
>

const pageOfList = statement((orm, { todos }) => {
  const { id, listId, parentId, successorId, order, deletedAt, deletedWith, importId, importKey, version } =
    todos
  return orm
    .select({
      id,
      listId,
      parentId,
      successorId,
      order,
      deletedAt,
      deletedWith,
      importId,
      importKey,
      version,
    })
    .from(todos)
    .where(and(eq(listId, param('listId')), sql`(${order}, ${id}) > (${param('order')}, ${param('id')})`))
    .orderBy(order, id)
    .limit(PAGE)
})

/** The place and origin of every todo in these lists, by id and in each list's order. It checks no access. */
export async function existingTodos(
  reader: Reader,
  lists: { id: string }[],
): Promise<Map<string, ExistingTodo>> {
  const existing = new Map<string, ExistingTodo>()
  for (const list of lists) {
    let after: Pick<Todo, 'order' | 'id'> | undefined = { order: -Number.MAX_VALUE, id: '' }
    while (after) {
      const page: ExistingTodo[] = await pageOfList(reader, {
        listId: list.id,
        order: after.order,
        id: after.id,
      })
      for (const todo of page) existing.set(todo.id, todo)
      after = page[PAGE - 1]
      await setImmediate()
    }
  }
  return existing
}

export function* ancestorsOf(
  todo: ExistingTodo,
  existing: Map<string, ExistingTodo>,
): Generator<ExistingTodo> {
  for (let above = existing.get(todo.parentId ?? ''); above; above = existing.get(above.parentId ?? ''))
    yield above
}
