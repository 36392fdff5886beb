import { and, count, eq, gt, isNull, type SQL, sql } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { blankTodo } from '@/model/todo/todo'
import { facetsOf } from '@/todos/facets'

const TOP_LEVEL = 'from todos where list_id = lists.id and deleted_at is null and parent_id is null'
const SUBTASKS = 'from todos child where child.parent_id = todos.id and child.deleted_at is null'

const differs = (column: string, rows: string): string => `${column} <> (select count(*) ${rows})`
const anyOf = (...conditions: string[]): SQL => sql.raw(`(${conditions.join(' or ')})`)

const WRONG_LIST = anyOf(
  differs('lists.open', `${TOP_LEVEL} and done = 0`),
  differs('lists.done', `${TOP_LEVEL} and done = 1`),
  differs('lists.past', `${TOP_LEVEL} and done = 1 and successor_id is not null`),
)

const WRONG_TODO = anyOf(
  differs('todos.subtasks', SUBTASKS),
  differs('todos.subtasks_done', `${SUBTASKS} and child.done = 1`),
  differs('todos.comments', 'from comments where todo_id = todos.id and comments.deleted_at is null'),
  differs(
    'todos.attachments',
    'from attachments where todo_id = todos.id and attachments.deleted_at is null',
  ),
)

/** Names the kinds of stored count that are wrong. */
export async function wrongCounts(reader: Reader): Promise<string[]> {
  const { orm, tables } = reader
  const { lists, todos } = tables
  // A list with no members is being destroyed, and its counts are no longer kept.
  const kept = await orm.select({ id: lists.id }).from(lists).where(gt(lists.members, 0))
  const wrong = new Set<string>()
  for (const { id } of kept) {
    const [list] = await orm
      .select({ id: lists.id })
      .from(lists)
      .where(and(eq(lists.id, id), WRONG_LIST))
    if (list) wrong.add("lists' todos")
    const [todo] = await orm
      .select({ id: todos.id })
      .from(todos)
      .where(and(eq(todos.listId, id), isNull(todos.deletedAt), WRONG_TODO))
      .limit(1)
    if (todo) wrong.add("todos' subtasks, comments or files")
    if (await hasWrongFacets(reader, id)) wrong.add('dates, tags or assignees')
  }
  return [...wrong]
}

async function hasWrongFacets({ orm, tables: { facets, todos } }: Reader, listId: string): Promise<boolean> {
  const { tags, startDate, dueDate, assigneeId } = todos
  const groups = await orm
    .select({ tags, startDate, dueDate, assigneeId, size: count() })
    .from(todos)
    .where(and(eq(todos.listId, listId), isNull(todos.deletedAt), eq(todos.done, 0)))
    .groupBy(tags, startDate, dueDate, assigneeId)
  const stored = await orm.select().from(facets).where(eq(facets.listId, listId))

  const surplus = new Map(stored.map(({ kind, value, count }) => [`${listId} ${kind} ${value}`, count]))
  for (const { size, ...fields } of groups) {
    const todo = { ...blankTodo('', listId, ''), ...fields, tags: fields.tags.split(' ').filter(Boolean) }
    for (const name of facetsOf(todo)) surplus.set(name, (surplus.get(name) ?? 0) - size)
  }
  return [...surplus.values()].some((difference) => difference !== 0)
}
