import { and, eq, isNotNull, isNull, lte, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { limitParam, param, statement } from '@/db/statement'
import { inMyLists, isMyList } from '@/lists/queries'
import { addDays } from '@/model/dates/calendar'
import { type Cursor, dueKey } from '@/model/todo/sorting'
import { type Revision, selectRevisions } from './todo-cache'

// The todos that a view shows because of their start date. Only todos that have one are in these indexes.

/** Beyond any todo's order. */
const FIRST = -1e30
const LAST = 1e30
const LAST_DAY = '9999-12-31'

interface Stretch {
  after?: Cursor
  limit: number
}

function openWithStart({ todos }: Tables): SQL | undefined {
  return and(isNull(todos.deletedAt), sql`${todos.done} = 0`, isNotNull(todos.startDate))
}

/** One that starts on its due date is found by that, which keeps it in its place among the day's times. */
export const standsOnDueDate = ({ todos }: Tables): SQL =>
  sql`(${todos.startDate} is null or ${todos.startDate} < ${param('comingDay')} or ${todos.startDate} = ${todos.dueDate})`

function beyond({ todos }: Tables, column: 'startDate' | 'dueKey'): SQL {
  return sql`(${todos[column]}, ${todos.order}, ${todos.id}) > (${param('key')}, ${param('order')}, ${param('afterId')})`
}

const started = statement((orm, tables) => {
  const { listId, startDate, dueKey, order, id } = tables.todos
  // With the date inside an expression, SQLite keeps to the index that is in the right order.
  const hasStarted = sql`${startDate} || '' <= ${param('today')}`
  return selectRevisions(orm, tables)
    .where(and(inMyLists(tables, listId), openWithStart(tables), hasStarted, beyond(tables, 'dueKey')))
    .orderBy(dueKey, order, id)
    .limit(limitParam('limit'))
})

function startingIn(scope: (tables: Tables) => (SQL | undefined)[]) {
  return statement((orm, tables) => {
    const { startDate, order, id } = tables.todos
    return selectRevisions(orm, tables)
      .where(and(...scope(tables), openWithStart(tables), beyond(tables, 'startDate')))
      .orderBy(startDate, order, id)
      .limit(limitParam('limit'))
  })
}

const planned = startingIn((tables) => {
  const { listId, startDate, dueDate } = tables.todos
  const startsEarlier = sql`(${dueDate} is null or ${startDate} < ${dueDate})`
  return [inMyLists(tables, listId), lte(startDate, param('last')), startsEarlier]
})

const putOff = startingIn((tables) => {
  const { listId, parentId } = tables.todos
  const list = [eq(listId, param('listId')), isMyList(tables, param('listId'))]
  return [...list, isNull(parentId)]
})

/** Where to read on from: a cursor's place among the start dates, or the top of the first day. */
function startAfter(first: string, after?: Cursor): { key: string; order: number; afterId: string } {
  const [, year, month, day, time] = /^(\d{4})(\d\d)(\d\d)(\d{4})$/.exec(String(after?.key[0])) ?? []
  const key = `${year}-${month}-${day}`
  if (!after || !year || key < first) return { key: first, order: FIRST, afterId: '' }
  // A start has no time, so it comes after all of its day's times.
  return time === '2400'
    ? { key, order: after.key[1] ?? FIRST, afterId: after.id }
    : { key, order: FIRST, afterId: '' }
}

/** For Today: those that have started, and are due on a later day or on none. */
export function startedRows({ db, user, today }: Actor, { after, limit }: Stretch): Promise<Revision[]> {
  const endOfToday = dueKey(today, null)
  const [key = 0, order = FIRST] = after?.key ?? []
  const place =
    after && key > Number(endOfToday)
      ? { key: String(key), order, afterId: after.id }
      : { key: endOfToday, order: LAST, afterId: '' }
  return started(db.read, { userId: user.id, today, limit, ...place })
}

/** For Upcoming: those that start on one of some days, ahead of their due date. */
export function startingRows(
  { db, user }: Actor,
  { first, last = LAST_DAY }: { first: string; last?: string },
  { after, limit }: Stretch,
): Promise<Revision[]> {
  return planned(db.read, { userId: user.id, last, limit, ...startAfter(first, after) })
}

/** For a list's Later. */
export function laterRows(
  { db, user, today }: Actor,
  listId: string,
  { after, limit }: Stretch,
): Promise<Revision[]> {
  return putOff(db.read, { userId: user.id, listId, limit, ...startAfter(addDays(today, 1), after) })
}
