import { setImmediate } from 'node:timers/promises'
import { and, eq, gt, gte, isNotNull, isNull, lt, lte, or, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { listsOf, pickList } from '@/lists/queries'
import { addDays } from '@/model/dates/calendar'
import { instantAt } from '@/model/dates/zones'
import { Invalid } from '@/model/errors'
import { NONE, type SearchCriteria } from '@/model/search/criteria'
import type { TodoFilter } from '@/model/search/filter'
import { cleanTag } from '@/model/text'
import { readSearch } from '@/model/todo/search'
import { cursorOf, parseCursor } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import type { Filter, Page } from '@/model/view'
import { filterCondition, filterValues } from './filter'
import { selectTodos, toTodo } from './rows'
import { searchCondition, searchValues } from './search'

export interface Criteria {
  listId?: string
  parentId?: string
  assigneeId?: string
  filter?: Filter | 'trash'
  /** `today` takes in what is overdue. */
  due?: 'today' | 'upcoming'
  sectionId?: string
  priority?: SearchCriteria['priority']
  /** None of these three bounds is included. */
  dueBefore?: string
  dueAfter?: string
  completedAfter?: Date | string
  q?: string
  tag?: string
  after?: string
  limit: number
}

/** Todos for programs: subtasks included, list by list, each in its own order. */
export async function collectTodos(
  actor: Actor,
  criteria: Criteria,
  filter = filterFor(criteria),
): Promise<Page> {
  const values = filterValues(filter)
  const { q, sectionId, dueBefore, dueAfter, completedAfter } = criteria
  const mayPassOverMany =
    [q, sectionId, dueBefore, dueAfter, completedAfter].some(Boolean) || Object.keys(values).length > 0
  const { orm, tables } = mayPassOverMany ? actor.db.scan() : actor.db.read
  const wanted = [
    ...conditions(actor, criteria),
    filterCondition(tables.todos, values, (name) => sql`${values[name]}`),
  ]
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

function filterFor({ tag, priority }: Criteria): TodoFilter {
  return {
    // A tag with nothing left of it is still asked for, and no todo has it.
    tag: tag && (cleanTag(tag) || '#'),
    priority: priority === NONE ? null : priority,
  }
}

function completedLater({ db, user }: Actor, bound: Date | string): SQL {
  const { completedAt } = db.read.tables.todos
  if (bound instanceof Date) return gt(completedAt, bound.toISOString())
  const nextDay = instantAt({ date: addDays(bound, 1), time: '00:00' }, user.timeZone)
  return gte(completedAt, nextDay.toISOString())
}

function conditions(actor: Actor, criteria: Criteria): (SQL | undefined)[] {
  const { db, today } = actor
  const { todos } = db.read.tables
  const { filter, due, q = '', parentId, assigneeId } = criteria
  const { sectionId, dueBefore, dueAfter, completedAfter } = criteria
  const found: (SQL | undefined)[] = [
    filter === 'trash' ? isNotNull(todos.deletedAt) : isNull(todos.deletedAt),
  ]
  if (filter === 'active' || filter === 'completed') found.push(eq(todos.done, filter === 'active' ? 0 : 1))
  if (due === 'today') found.push(or(lte(todos.dueDate, today), lte(todos.startDate, today)))
  if (due === 'upcoming') found.push(or(gt(todos.dueDate, today), gt(todos.startDate, today)))
  if (dueBefore) found.push(lt(todos.dueDate, dueBefore))
  if (dueAfter) found.push(gt(todos.dueDate, dueAfter))
  if (completedAfter) found.push(completedLater(actor, completedAfter))
  if (sectionId) found.push(sectionId === NONE ? isNull(todos.sectionId) : eq(todos.sectionId, sectionId))
  if (parentId) found.push(eq(todos.parentId, parentId))
  if (assigneeId) found.push(eq(todos.assigneeId, assigneeId))
  const search = readSearch(q)
  const values = searchValues(search)
  return [...found, searchCondition(db.dialect, todos.search, search, (name) => values[name] ?? '')]
}
