import { addDays, later, startOfWeek, type WallClock } from '../dates/calendar'
import { wallClock } from '../dates/zones'
import { matches, readSearch } from '../todo/search'
import { isOverdue, type Priority, type Todo } from '../todo/todo'
import type { Viewer } from '../viewer'
import { type DueRange, filterCount, NONE, type SearchCriteria } from './criteria'

/** What a todo must be like, with every relative day worked out. Null asks for a todo that has none. */
export interface TodoFilter {
  listId?: string
  tag?: string
  priority?: Priority | null
  assigneeId?: string | null
  isDone?: boolean
  hasDate?: boolean
  /** Both days are included. */
  firstDay?: string
  lastDay?: string
  overdueAt?: WallClock
}

type Clock = Pick<Viewer, 'user' | 'now' | 'today'>

export function filterOf(criteria: SearchCriteria, clock: Clock): TodoFilter {
  const { listId, tag, priority, assigneeId, due, dueFrom, dueTo, state } = criteria
  const filter: TodoFilter = {
    listId,
    tag,
    priority: priority === NONE ? null : priority,
    assigneeId: assigneeId === NONE ? null : assigneeId,
    isDone: state && state === 'completed',
    ...(due && dueFilter(due, clock)),
  }
  if (dueFrom) filter.firstDay = later(dueFrom, filter.firstDay ?? dueFrom)
  if (dueTo && dueTo <= (filter.lastDay ?? dueTo)) filter.lastDay = dueTo
  return filter
}

function dueFilter(range: DueRange, { user, now, today }: Clock): TodoFilter {
  const days = (firstDay: string, count: number): TodoFilter => ({
    firstDay,
    lastDay: addDays(firstDay, count - 1),
  })
  switch (range) {
    case 'overdue':
      return { overdueAt: wallClock(now, user.timeZone) }
    case 'today':
      return days(today, 1)
    case 'this-week':
      return days(startOfWeek(today, user.weekStart), 7)
    case 'next-7-days':
      return days(today, 7)
    case 'next-30-days':
      return days(today, 30)
    default:
      return { hasDate: range === 'any' }
  }
}

/** A search with neither words nor filters finds nothing. */
export const asksNothing = (criteria: SearchCriteria): boolean =>
  filterCount(criteria) === 0 && readSearch(criteria.q ?? '').length === 0

export function finds(criteria: SearchCriteria, todo: Todo, clock: Clock): boolean {
  const search = readSearch(criteria.q ?? '')
  const hasWords = search.length > 0 ? matches(todo, search) : filterCount(criteria) > 0
  return hasWords && passes(todo, filterOf(criteria, clock))
}

/** `todos/filter.ts` says the same in SQL. */
function passes(todo: Todo, filter: TodoFilter): boolean {
  const { tag, firstDay, lastDay, overdueAt } = filter
  const { dueDate } = todo
  const is = <Value>(wanted: Value | undefined, value: Value): boolean =>
    wanted === undefined || wanted === value
  return (
    is(filter.listId, todo.listId) &&
    is(filter.priority, todo.priority) &&
    is(filter.assigneeId, todo.assigneeId) &&
    is(filter.isDone, todo.completedAt !== null) &&
    is(filter.hasDate, dueDate !== null) &&
    (!tag || todo.tags.includes(tag)) &&
    (!firstDay || (dueDate !== null && dueDate >= firstDay)) &&
    (!lastDay || (dueDate !== null && dueDate <= lastDay)) &&
    (!overdueAt || isOverdue(todo, overdueAt))
  )
}
