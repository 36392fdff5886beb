import { setImmediate } from 'node:timers/promises'
import { and, eq, gt, isNotNull, isNull, lte, or, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { listsOf, pickList } from '@/lists/queries'
import { Invalid } from '@/model/errors'
import { cleanTag } from '@/model/text'
import { readSearch } from '@/model/todo/search'
import { cursorOf, parseCursor } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import type { Filter, Page } from '@/model/view'
import { contains, holding } from './like'
import { selectTodos, toTodo } from './rows'
import { searchCondition, searchValues } from './search'

export interface Criteria {
  listId?: string
  parentId?: string
  assigneeId?: string
  filter?: Filter | 'trash'
  /** `today` takes in what is overdue. */
  due?: 'today' | 'upcoming'
  q?: string
  tag?: string
  after?: string
  limit: number
}

/** Todos for programs: subtasks included, list by list, each in its own order. */
export async function collectTodos(actor: Actor, criteria: Criteria): Promise<Page> {
  const { orm, tables } = criteria.q || criteria.tag ? actor.db.scan() : actor.db.read
  const wanted = conditions(actor, criteria)
  const lists = await listsOf(actor)
  const listIds = criteria.listId ? [pickList(lists, criteria.listId).id] : lists.map(({ id }) => id).sort()
  const from = criteria.after ? parseListCursor(criteria.after) : undefined

  const found: Todo[] = []
  for (const listId of listIds.filter((id) => id >= (from?.listId ?? ''))) {
    if (found.length > criteria.limit) break
    const { todos } = tables
    const beyond =
      from?.listId === listId ? sql`(${todos.order}, ${todos.id}) > (${from.order}, ${from.id})` : undefined
    const rows = await selectTodos(orm, tables)
      .where(and(eq(todos.listId, listId), beyond, ...wanted))
      .orderBy(todos.order, todos.id)
      .limit(criteria.limit + 1 - found.length)
    found.push(...rows.map(toTodo))
    // A user may have thousands of lists.
    await setImmediate()
  }
  const todos = found.slice(0, criteria.limit)
  const last = todos.at(-1)
  return {
    todos,
    next: last && found.length > todos.length ? `${last.listId}_${cursorOf(last, ['order'])}` : null,
  }
}

function parseListCursor(cursor: string): { listId: string; order: number | undefined; id: string } {
  const [, listId, rest] = /^([\da-f-]{36})_(.+)$/.exec(cursor) ?? []
  if (!listId || !rest) throw new Invalid({ after: msg('refusals.paging.badCursor') })
  const { key, id } = parseCursor(rest, ['order'])
  return { listId, order: key[0], id }
}

function conditions({ db, today }: Actor, criteria: Criteria): (SQL | undefined)[] {
  const { todos } = db.read.tables
  const { filter, due, q = '', tag, parentId, assigneeId } = criteria
  const found: (SQL | undefined)[] = [
    filter === 'trash' ? isNotNull(todos.deletedAt) : isNull(todos.deletedAt),
  ]
  if (filter === 'active' || filter === 'completed') found.push(eq(todos.done, filter === 'active' ? 0 : 1))
  if (due === 'today') found.push(or(lte(todos.dueDate, today), lte(todos.startDate, today)))
  if (due === 'upcoming') found.push(or(gt(todos.dueDate, today), gt(todos.startDate, today)))
  if (tag) found.push(contains(todos.tags, holding(` ${cleanTag(tag)} `)))
  if (parentId) found.push(eq(todos.parentId, parentId))
  if (assigneeId) found.push(eq(todos.assigneeId, assigneeId))
  const search = readSearch(q)
  const values = searchValues(search)
  return [...found, searchCondition(db.dialect, todos.search, search, (name) => values[name] ?? '')]
}
