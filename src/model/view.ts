import { asPlanned, chosenDay, dayToAddOn, isGrid, type Planner, rangeOf } from './planner'
import { readCriteria, type SearchCriteria } from './search/criteria'
import { finds } from './search/filter'
import { NO_SECTION, type Section, sectionOf, sectionsIn } from './section'
import { isForToday, isLater } from './todo/start'
import { isPastOccurrence, type Todo, type TodoEdit } from './todo/todo'
import { listOf, savedSearchOf, type Viewer } from './viewer'

export const FILTERS = ['all', 'active', 'completed'] as const
export type Filter = (typeof FILTERS)[number]

export const PAGE_SIZE = 50

/** How many todos a refreshed page goes on showing as just added. */
export const MAX_JUST_ADDED = 20

/** A page that shows todos as rows. `todo` is a todo's subtasks, and its page when that names no view. */
export type View = (
  | {
      kind: 'list'
      listId: string
      filter: Filter
      /** Narrows it to one section, or to `NO_SECTION`. */
      section?: string
      /** The section that its add field adds to. */
      add?: string
    }
  | { kind: 'today' | 'assigned' }
  | { kind: 'trash' }
  | ({ kind: 'upcoming' } & Planner)
  | { kind: 'tag'; tag: string }
  | SearchView
  | { kind: 'todo'; id: string }
) & {
  selecting?: boolean
  /** In a list: only the todos that have not started, which it otherwise leaves out. */
  later?: boolean
  /** The id of the todo that is open beside it. */
  open?: string
  /** The ids of the todos whose subtasks show under them. */
  unfolded?: string[]
}

export type ListView = Extract<View, { kind: 'list' }>

export interface SearchView extends SearchCriteria {
  kind: 'search'
  /** The saved search that it is, which then has the criteria. */
  savedId?: string
  /** The id of the saved search that these criteria are being tried for. */
  editing?: string
}

export const criteriaOf = (view: SearchView, viewer: Viewer): SearchCriteria =>
  view.savedId ? readCriteria(savedSearchOf(viewer, view.savedId)?.query) : view

/** Whether a view is of a saved search that the user does not have. */
export const isLostSearch = (view: View, viewer: Viewer): boolean =>
  view.kind === 'search' && !!view.savedId && !savedSearchOf(viewer, view.savedId)

export interface Page {
  todos: Todo[]
  /** The cursor of the last row, when more follow. */
  next: string | null
  /** The cursor that the page starts after. */
  after?: string
  /** In Upcoming: the repeats that may come round again on it. */
  repeats?: Todo[]
  /** How many todos each day of a week or month has, where the page holds only the first. */
  dayCounts?: Record<string, number>
  /** On a board: the page of each column. */
  columns?: Page[]
  relatives?: Relatives
}

/** What some rows show of other todos. */
export interface Relatives {
  /** By the parent's id. */
  parentTitles: Record<string, string>
  /** By the id of an unfolded todo. */
  subtasks?: Record<string, Page>
  /** In a list: the first of the todos that have not started. */
  later?: Page
}

/** Whether a change to some todos shows in the open one: it is among them, or one of its subtasks is. */
export function touchesOpen(view: View | null, todos: { id: string; todo: Todo | null }[]): boolean {
  const open = view?.open
  return open !== undefined && todos.some(({ id, todo }) => id === open || todo?.parentId === open)
}

/** A week or a month. It is more than one run of rows, so it follows a change by being rendered again. */
export const showsGrid = (view: View | null): boolean => view?.kind === 'upcoming' && isGrid(view)

/** Whether a todo belongs in a view. The queries in `todos/view-statement.ts` say the same in SQL. */
export function shows(view: View, todo: Todo, viewer: Viewer): boolean {
  if (!listOf(viewer, todo.listId)) return false
  if (todo.deletedAt !== null) return view.kind === 'trash' && todo.deletedWith === todo.id
  const open = todo.completedAt === null

  switch (view.kind) {
    case 'list':
      if (todo.listId !== view.listId || todo.parentId !== null) return false
      if (view.section && view.section !== (todo.sectionId ?? NO_SECTION)) return false
      if (view.later || isLater(todo, viewer.today)) return !!view.later && isLater(todo, viewer.today)
      if (open && sectionsShown(view, viewer).length > 0 && isFolded(view, sectionOf(viewer, todo)))
        return false
      // A repeat's past occurrences would pile up in All.
      if (view.filter === 'all') return !isPastOccurrence(todo)
      return open === (view.filter === 'active')
    case 'today':
      return open && isForToday(todo, viewer.today)
    case 'upcoming':
      return open && isPlanned(asPlanned(todo, view, viewer), view, viewer)
    case 'assigned':
      return open && todo.assigneeId === viewer.user.id
    case 'tag':
      return todo.tags.includes(view.tag)
    case 'search':
      return finds(criteriaOf(view, viewer), todo, viewer)
    case 'todo':
      return todo.parentId === view.id
    case 'trash':
      return false
  }
}

/** A todo with the date that gives it its place in a view. */
export const placed = (todo: Todo, view: View, viewer: Viewer): Todo =>
  view.kind === 'upcoming' ? asPlanned(todo, view, viewer) : todo

/** What a view folds away under Later, if anything. */
export function laterViewOf(view: View): View | undefined {
  if (view.kind !== 'list' || view.later || view.section || view.filter === 'completed') return undefined
  return { ...view, later: true, unfolded: undefined }
}

/** The sections that a view's open todos stand under. Completed todos stand together, and a board has columns instead. */
export function sectionsShown(view: ListView, viewer: Viewer): Section[] {
  if (view.section || view.later || view.filter === 'completed') return []
  return listOf(viewer, view.listId)?.layout === 'board' ? [] : sectionsIn(viewer, view.listId)
}

/** A section that is being added to is open meanwhile. */
export const isFolded = (view: ListView, section?: Section): boolean =>
  !!section?.folded && section.id !== view.add

function isPlanned({ dueDate: date }: Todo, planner: Planner, viewer: Viewer): boolean {
  if (date === null) return false
  if (!isGrid(planner)) return date >= chosenDay(planner, viewer.today)
  const { first, last } = rangeOf(planner, viewer)
  return date <= last && (date >= first || date < viewer.today)
}

/** Whether a view holds subtasks as rows of their own, from any list. */
export const isMixed = ({ kind }: View): boolean => kind !== 'list' && kind !== 'todo'

/** What a todo added from a view starts with, so that it shows there. */
export function defaultsFor(view: View | null, userId: string, today: string): TodoEdit {
  switch (view?.kind) {
    case 'list': {
      const sectionId = view.add ?? view.section
      return sectionId && sectionId !== NO_SECTION
        ? { listId: view.listId, sectionId }
        : { listId: view.listId }
    }
    case 'today':
      return { dueDate: today }
    case 'upcoming':
      return { dueDate: dayToAddOn(view, today) }
    case 'tag':
      return { tags: [view.tag] }
    case 'assigned':
      return { assigneeId: userId }
    default:
      return {}
  }
}
