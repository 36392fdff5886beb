import { addDays, addMonths, dateParts, daysBetween, isDate, later, startOfWeek } from './dates/calendar'
import type { Todo } from './todo/todo'
import type { Viewer } from './viewer'

// Which days Upcoming shows, as a list, a week or a month.

export const LAYOUTS = ['list', 'week', 'month'] as const
export type Layout = (typeof LAYOUTS)[number]

export interface Planner {
  /** The list, unless given. */
  layout?: Layout
  /** Where the list starts, or the chosen day of the week or month. */
  from?: string
  /** The day whose + was pressed. */
  add?: string
}

/** Both days are included. */
export interface DateRange {
  first: string
  last: string
}

type Calendar = Pick<Viewer, 'user' | 'today'>

/** The list looks this far ahead for a repeat's later occurrences. */
const LIST_DAYS = 14

/** A day with more todos links to the rest. */
const ROWS_IN_A_DAY = 12
const ROWS_IN_A_SMALL_DAY = 4
export const OVERDUE_ROWS = 20

/** Whatever cannot be read is left out, so that a mistyped address still shows the coming days. */
export function readPlanner(query: URLSearchParams): Planner {
  return {
    layout: LAYOUTS.find((layout) => layout === query.get('view')),
    from: plannable(query.get('from')),
    add: plannable(query.get('add')),
  }
}

/** The months on either side of it must have dates too. */
function plannable(date: string | null): string | undefined {
  return date && isDate(date) && date >= '1001' && date < '9999' ? date : undefined
}

export const isGrid = ({ layout }: Planner): boolean => layout === 'week' || layout === 'month'

/** The list starts tomorrow unless asked, and leaves the past to Today. */
export function chosenDay(planner: Planner, today: string): string {
  if (isGrid(planner)) return planner.from ?? today
  return planner.from ? later(planner.from, today) : addDays(today, 1)
}

/** The due date of a todo typed in the add field. */
export const dayToAddOn = (planner: Planner, today: string): string =>
  planner.add ?? chosenDay(planner, today)

export function rangeOf(planner: Planner, { user, today }: Calendar): DateRange {
  const day = chosenDay(planner, today)
  if (!isGrid(planner)) return { first: day, last: addDays(day, LIST_DAYS - 1) }
  const firstOfMonth = addDays(day, 1 - dateParts(day).day)
  const lastOfMonth = addDays(addMonths(firstOfMonth, 1), -1)
  const [first, last] = planner.layout === 'week' ? [day, day] : [firstOfMonth, lastOfMonth]
  return { first: startOfWeek(first, user.weekStart), last: addDays(startOfWeek(last, user.weekStart), 6) }
}

/** The first day shown that is not past. */
export const firstComingDay = (planner: Planner, calendar: Calendar): string =>
  later(rangeOf(planner, calendar).first, calendar.today)

/** A todo stands on its start date, as if due then. Once that is past or off the page, it stands on its due date. */
export function asPlanned(todo: Todo, planner: Planner, calendar: Calendar): Todo {
  const { startDate, dueDate } = todo
  if (!startDate || startDate === dueDate || startDate < firstComingDay(planner, calendar)) return todo
  return { ...todo, dueDate: startDate, dueTime: null }
}

export function daysIn({ first, last }: DateRange): string[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, index) => addDays(first, index))
}

/** Todos due before this go under Overdue. Someone who looks back at a past week finds its own on their days. */
export const overdueBefore = ({ first, last }: DateRange, today: string): string =>
  last < today ? first : today

export function rowsIn(day: string, planner: Planner, today: string): number {
  return planner.layout === 'month' && day !== chosenDay(planner, today) ? ROWS_IN_A_SMALL_DAY : ROWS_IN_A_DAY
}

/** The same layout, a week or a month earlier or later. A week opens on its first day, or on today. */
export function stepped(planner: Planner, { user, today }: Calendar, by: 1 | -1): Planner {
  const { layout } = planner
  const day = chosenDay(planner, today)
  if (layout === 'month') return { layout, from: addMonths(day, by) }
  if (layout !== 'week') return { layout, from: addDays(day, 7 * by) }
  const first = startOfWeek(addDays(day, 7 * by), user.weekStart)
  return { layout, from: first === startOfWeek(today, user.weekStart) ? today : first }
}
