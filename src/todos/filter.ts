import { and, eq, gte, isNull, lt, lte, type SQL } from 'drizzle-orm'
import type { Tables } from '@/db/database'
import { param } from '@/db/statement'
import type { TodoFilter } from '@/model/search/filter'
import { dueKey, priorityKey } from '@/model/todo/sorting'
import { contains, holding } from './like'

export type FilterValues = Record<string, string | number>
type Condition = (todos: Tables['todos'], value: SQL) => SQL | undefined

const NO_DATE = dueKey(null, null)

// Dates and priorities are asked of the keys, which the indexes hold.
const CONDITIONS = {
  inList: (todos, value) => eq(todos.listId, value),
  tagged: (todos, value) => contains(todos.tags, value),
  ofPriority: (todos, value) => eq(todos.priorityKey, value),
  assignedTo: (todos, value) => eq(todos.assigneeId, value),
  unassigned: (todos) => isNull(todos.assigneeId),
  isDone: (todos, value) => eq(todos.done, value),
  undated: (todos, value) => eq(todos.dueKey, value),
  dated: (todos, value) => lt(todos.dueKey, value),
  dueFrom: (todos, value) => gte(todos.dueKey, value),
  dueTo: (todos, value) => lte(todos.dueKey, value),
  overdueAt: (todos, value) => and(eq(todos.done, 0), lt(todos.dueKey, value)),
} satisfies Record<string, Condition>

/** The value for each condition that a filter needs. */
export function filterValues(filter: TodoFilter): FilterValues {
  const { listId, tag, priority, assigneeId, isDone, hasDate, firstDay, lastDay, overdueAt } = filter
  const values: Partial<Record<keyof typeof CONDITIONS, string | number>> = {}
  if (listId) values.inList = listId
  if (tag) values.tagged = holding(` ${tag} `)
  if (priority !== undefined) values.ofPriority = priorityKey({ priority })
  if (assigneeId) values.assignedTo = assigneeId
  if (assigneeId === null) values.unassigned = 1
  if (isDone !== undefined) values.isDone = Number(isDone)
  if (hasDate === false) values.undated = NO_DATE
  if (hasDate || (firstDay && !lastDay)) values.dated = NO_DATE
  if (firstDay) values.dueFrom = dueKey(firstDay, '00:00')
  if (lastDay) values.dueTo = dueKey(lastDay, null)
  if (overdueAt) values.overdueAt = dueKey(overdueAt.date, overdueAt.time)
  return values
}

/** Says in SQL what `passes` says. It depends only on which values there are, so it can be prepared. */
export function filterCondition(
  todos: Tables['todos'],
  values: FilterValues,
  blank: (name: string) => SQL = param,
): SQL | undefined {
  const wanted = Object.entries(CONDITIONS).filter(([name]) => name in values)
  return and(...wanted.map(([name, condition]) => condition(todos, blank(name))))
}
