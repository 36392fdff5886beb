import { setImmediate } from 'node:timers/promises'
import { and, eq, sql } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import type { Todo } from '@/model/todo/todo'

const PAGE = 2000

export type Stocked = Pick<
  Todo,
  'id' | 'listId' | 'parentId' | 'order' | 'deletedAt' | 'deletedWith' | 'importId' | 'importKey' | 'version'
>

const pageOfList = statement((orm, { todos }) => {
  const { id, listId, parentId, order, deletedAt, deletedWith, importId, importKey, version } = todos
  return orm
    .select({ id, listId, parentId, order, deletedAt, deletedWith, importId, importKey, version })
    .from(todos)
    .where(and(eq(listId, param('listId')), sql`(${order}, ${id}) > (${param('order')}, ${param('id')})`))
    .orderBy(order, id)
    .limit(PAGE)
})

/** The bare bones of every todo in these lists, by id and in each list's order. It checks no access. */
export async function takeStock(reader: Reader, lists: { id: string }[]): Promise<Map<string, Stocked>> {
  const stock = new Map<string, Stocked>()
  for (const list of lists) {
    let after: Pick<Todo, 'order' | 'id'> | undefined = { order: -Number.MAX_VALUE, id: '' }
    while (after) {
      const page: Stocked[] = await pageOfList(reader, { listId: list.id, order: after.order, id: after.id })
      for (const todo of page) stock.set(todo.id, todo)
      after = page[PAGE - 1]
      await setImmediate()
    }
  }
  return stock
}

export function* ancestorsOf(todo: Stocked, stock: Map<string, Stocked>): Generator<Stocked> {
  for (let above = stock.get(todo.parentId ?? ''); above; above = stock.get(above.parentId ?? '')) yield above
}
