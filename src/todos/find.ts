import { and, eq, inArray, max, type SQL } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { inChunks } from '@/db/insert'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { isMyList } from '@/lists/queries'
import { NotFound } from '@/model/errors'
import type { Todo } from '@/model/todo/todo'
import { selectTodos, toTodo } from './rows'

const mine = statement((orm, tables) =>
  selectTodos(orm, tables).where(
    and(eq(tables.todos.id, param('id')), isMyList(tables, tables.todos.listId)),
  ),
)

const byId = statement((orm, tables) => selectTodos(orm, tables).where(eq(tables.todos.id, param('id'))))

const byParent = statement((orm, tables) =>
  selectTodos(orm, tables)
    .where(eq(tables.todos.parentId, param('id')))
    .orderBy(tables.todos.order, tables.todos.id),
)

const largestOrder = statement((orm, { todos }) =>
  orm
    .select({ order: max(todos.order) })
    .from(todos)
    .where(eq(todos.listId, param('listId'))),
)

export const noSuchTodo = (): NotFound => new NotFound(msg('refusals.todo.notFound'))

/** One of the user's todos, in the trash or not. */
export async function findTodo({ db, user }: Actor, id: string): Promise<Todo | undefined> {
  const [row] = await mine(db.read, { id, userId: user.id })
  return row && toTodo(row)
}

export async function getTodo(actor: Actor, id: string): Promise<Todo> {
  const todo = await findTodo(actor, id)
  if (todo?.deletedAt !== null) throw noSuchTodo()
  return todo
}

// The rest check no access. They serve callers that hold the user's lists and check against those.

export async function todosWithIds(reader: Reader, ids: string[]): Promise<Todo[]> {
  if (ids.length === 1) return (await byId(reader, { id: ids[0] })).map(toTodo)
  return todosAmong(reader, 'id', ids)
}

export async function todosAmong(
  reader: Reader,
  column: 'id' | 'parentId' | 'successorId',
  values: string[],
): Promise<Todo[]> {
  // A change to a whole list asks this of every todo in turn.
  if (column === 'parentId' && values.length === 1)
    return (await byParent(reader, { id: values[0] })).map(toTodo)
  const found: Todo[][] = []
  for (const chunk of inChunks(values)) {
    found.push(await todosWhere(reader, inArray(reader.tables.todos[column], chunk)))
  }
  return found.flat()
}

export async function todosWhere({ orm, tables }: Reader, first: SQL, ...rest: SQL[]): Promise<Todo[]> {
  const rows = await selectTodos(orm, tables)
    .where(and(first, ...rest))
    .orderBy(tables.todos.order, tables.todos.id)
  return rows.map(toTodo)
}

/** By the parent's id. A parent is always in its subtask's list. */
export async function parentTitlesOf(
  { orm, tables }: Reader,
  subtasks: Todo[],
): Promise<Record<string, string>> {
  const { id, title } = tables.todos
  const titles: Record<string, string> = {}
  for (const ids of inChunks([...new Set(subtasks.flatMap(({ parentId }) => parentId ?? []))])) {
    const parents = await orm.select({ id, title }).from(tables.todos).where(inArray(id, ids))
    for (const parent of parents) titles[parent.id] = parent.title
  }
  return titles
}

export async function lastOrder(reader: Reader, listId: string): Promise<number> {
  const [row] = await largestOrder(reader, { listId })
  return row?.order ?? 0
}
