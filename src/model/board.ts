import { NO_SECTION, sectionsIn } from './section'
import type { ListView, Page, Relatives, View } from './view'
import { listOf, type Viewer } from './viewer'

/** A list, narrowed to one of its sections. */
export type Column = ListView & { section: string }

/** Over all of a board's columns, so that many sections make short columns and not a huge page. */
const MAX_ROWS = 1000
const MIN_COLUMN_ROWS = 10

/** None, unless the view is a list that this member shows as a board. */
export function columnsOf(view: View, viewer: Viewer): Column[] {
  if (view.kind !== 'list' || view.later || listOf(viewer, view.listId)?.layout !== 'board') return []
  const ids = sectionsIn(viewer, view.listId).map(({ id }) => id)
  if (ids.length === 0) return []
  return (view.section ? [view.section] : [NO_SECTION, ...ids]).map((section) => ({ ...view, section }))
}

/** A cursor is a place in one column, so a whole board always starts at the top. */
export function columnPaging(
  columns: Column[],
  { after, size }: { after?: string; size: number },
): { after?: string; size: number } {
  if (columns.length === 1) return { after, size }
  return { size: Math.min(size, Math.max(MIN_COLUMN_ROWS, Math.floor(MAX_ROWS / columns.length))) }
}

export const boardPage = (columns: Page[], relatives: Relatives): Page => ({
  todos: columns.flatMap(({ todos }) => todos),
  next: null,
  columns,
  relatives,
})
