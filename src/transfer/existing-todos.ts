import { setImmediate } from 'node:timers/promises'
import { and, eq, inArray, sql } from 'drizzle-orm'
import type { Orm, Reader, Tables } from '@/db/database'
import { param, statement } from '@/db/statement'
import { LIMITS } from '@/model/limits'
import type { Todo } from '@/model/todo/todo'

/** Few, because SQLite has to step over each todo's long text to reach these columns. */
const PAGE = 500

type Place = 'id' | 'listId' | 'parentId' | 'successorId' | 'order' | 'deletedAt' | 'deletedWith'

/** Where a todo is and where it came from, without its content. */
export interface ExistingTodo extends Pick<Todo, Place | 'importId' | 'importKey'> {
  /** 1, and 1 more for each kilobyte of its notes, each comment and each attachment. */
  weight: number
}

function selectExisting(orm: Orm, { todos }: Tables) {
  const { id, listId, parentId, successorId, order, deletedAt, deletedWith, importId, importKey } = todos
  const weight =
    sql`1 + octet_length(${todos.notes}) / 1000 + ${todos.comments} + ${todos.attachments}`.mapWith(Number)
  return orm
    .select({ id, listId, parentId, successorId, order, deletedAt, deletedWith, importId, importKey, weight })
    .from(todos)
}

const pageOfList = statement((orm, tables) => {
  const { id, listId, order } = tables.todos
  return selectExisting(orm, tables)
    .where(and(eq(listId, param('listId')), sql`(${order}, ${id}) > (${param('order')}, ${param('id')})`))
    .orderBy(order, id)
    .limit(PAGE)
})

/** Every todo in these lists, by id. It checks no access, and may miss a todo that moves meanwhile. */
export async function existingTodos(
  reader: Reader,
  lists: { id: string }[],
): Promise<Map<string, ExistingTodo>> {
  const existing = new Map<string, ExistingTodo>()
  for (const { id: listId } of lists) {
    let after: Pick<Todo, 'order' | 'id'> | undefined = { order: -Number.MAX_VALUE, id: '' }
    while (after) {
      const page: ExistingTodo[] = await pageOfList(reader, { listId, order: after.order, id: after.id })
      // One string for the whole list takes less memory than the driver's one for each row.
      for (const todo of page) existing.set(todo.id, Object.assign(todo, { listId }))
      after = page[PAGE - 1]
      await setImmediate()
    }
  }
  return existing
}

export async function existingWithIds({ orm, tables }: Reader, ids: string[]): Promise<ExistingTodo[]> {
  return selectExisting(orm, tables).where(inArray(tables.todos.id, ids))
}

export function* ancestorsOf(
  todo: ExistingTodo,
  existing: Map<string, ExistingTodo>,
): Generator<ExistingTodo> {
  let above = existing.get(todo.parentId ?? '')
  // Two todos that changed places while they were being read can seem to be above each other.
  for (let level = 0; above && level < LIMITS.depth; level++) {
    yield above
    above = existing.get(above.parentId ?? '')
  }
}
