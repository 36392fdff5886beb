import { and, between, eq, gte, isNotNull, isNull, lt, lte, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { limitParam, param, statement } from '@/db/statement'
import { inMyLists } from '@/lists/queries'
import { addDays, later } from '@/model/dates/calendar'
import {
  type DateRange,
  firstComingDay,
  OVERDUE_ROWS,
  overdueBefore,
  type Planner,
  rangeOf,
  rowsIn,
} from '@/model/planner'
import { dueKey } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import type { Page } from '@/model/view'
import { standsOnDueDate, startingRows } from './starting'
import { cachedTodos, type Revision, selectRevisions } from './todo-cache'

// Each day is read by itself, up to the rows that it has room for, so a crowded day costs no more than a full one.

/** Only so many series have their later occurrences worked out. */
const MAX_REPEATS = 200

function myOpenTodos(tables: Tables): SQL | undefined {
  const { todos } = tables
  return and(inMyLists(tables, todos.listId), isNull(todos.deletedAt), sql`${todos.done} = 0`)
}

const dueBetween = statement((orm, tables) => {
  const { dueKey, order, id } = tables.todos
  return selectRevisions(orm, tables)
    .where(
      and(
        myOpenTodos(tables),
        gte(dueKey, param('start')),
        lte(dueKey, param('end')),
        standsOnDueDate(tables),
      ),
    )
    .orderBy(dueKey, order, id)
    .limit(limitParam('limit'))
})

const repeatsDueBy = statement((orm, tables) => {
  const { repeat, successorId, dueKey, order, id } = tables.todos
  return selectRevisions(orm, tables)
    .where(and(myOpenTodos(tables), isNotNull(repeat), isNull(successorId), lte(dueKey, param('end'))))
    .orderBy(dueKey, order, id)
    .limit(MAX_REPEATS)
})

const countsBetween = statement((orm, tables) => {
  const { listId, kind, value, count } = tables.facets
  return orm
    .select({ day: value, count: sql`sum(${count})`.mapWith(Number) })
    .from(tables.facets)
    .where(and(inMyLists(tables, listId), eq(kind, 'due'), between(value, param('first'), param('last'))))
    .groupBy(value)
})

const spansBefore = statement((orm, tables) => {
  const { listId, kind, value, count } = tables.facets
  return orm
    .select({ span: value, count })
    .from(tables.facets)
    .where(and(inMyLists(tables, listId), eq(kind, 'span'), lt(value, param('comingDay'))))
})

/** The stored counts go by start date. A todo that started before `comingDay` belongs to its due date instead. */
async function countsByDay(
  { db, user }: Actor,
  { first, last }: DateRange,
  comingDay: string,
): Promise<Map<string, number>> {
  const days = await countsBetween(db.read, { userId: user.id, first, last })
  const counts = new Map(days.map(({ day, count }) => [day, count]))
  for (const { span, count } of await spansBefore(db.read, { userId: user.id, comingDay })) {
    const [start = '', due = ''] = span.split('/')
    counts.set(start, (counts.get(start) ?? 0) - count)
    counts.set(due, (counts.get(due) ?? 0) + count)
  }
  return new Map([...counts].filter(([day, count]) => count > 0 && day >= first && day <= last))
}

/** The first todos of each day of a week or month, and one more of the overdue than is shown. */
export async function gridPage(actor: Actor, planner: Planner): Promise<Page> {
  const { db, user, today } = actor
  const range = rangeOf(planner, actor)
  const cutoff = overdueBefore(range, today)
  const first = later(cutoff, range.first)
  const comingDay = firstComingDay(planner, actor)
  const days = await countsByDay(actor, { first, last: range.last }, comingDay)

  const read = (start: string, lastDay: string, limit: number): Promise<Revision[]> =>
    dueBetween(db.read, { userId: user.id, start, end: dueKey(lastDay, null), comingDay, limit })
  const rows = await read('', addDays(cutoff, -1), OVERDUE_ROWS + 1)
  for (const day of days.keys()) {
    const limit = rowsIn(day, planner, today)
    rows.push(...(await read(dueKey(day, '00:00'), day, limit)))
    if (day >= comingDay) rows.push(...(await startingRows(actor, { first: day, last: day }, { limit })))
  }

  const todos = await cachedTodos(db.read, rows)
  // A todo changed between the queries, and so may its day have.
  if (!todos) return gridPage(actor, planner)
  const dayCounts = Object.fromEntries(days)
  return { todos, next: null, dayCounts, repeats: await repeatsInto(actor, range) }
}

/** The repeats that may come round again within a range. */
export async function repeatsInto(actor: Actor, range: DateRange): Promise<Todo[]> {
  const { db, user } = actor
  const rows = await repeatsDueBy(db.read, { userId: user.id, end: dueKey(range.last, null) })
  return (await cachedTodos(db.read, rows)) ?? repeatsInto(actor, range)
}
