import { and, type Column, eq, gte, isNotNull, isNull, lt, lte, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database, Tables } from '@/db/database'
import { limitParam, param, type Statement, statement } from '@/db/statement'
import { inMyLists, isMyList } from '@/lists/queries'
import { chosenDay, isGrid, rangeOf } from '@/model/planner'
import { asksNothing, filterOf } from '@/model/search/filter'
import { NO_SECTION } from '@/model/section'
import { compareCursors } from '@/model/todo/cursor'
import { exactTerms, readSearch, type Search } from '@/model/todo/search'
import {
  type Cursor,
  cursorOf,
  dueKey,
  isStored,
  parseCursor,
  type StoredField,
  sortFields,
} from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import {
  criteriaOf,
  isMixed,
  laterViewOf,
  PAGE_SIZE,
  type Page,
  placed,
  type Relatives,
  sectionsShown,
  type View,
} from '@/model/view'
import type { Viewer } from '@/model/viewer'
import { withNotesCut } from './excerpts'
import { type FilterValues, filterCondition, filterValues } from './filter'
import { parentTitlesOf } from './find'
import { contains, holding } from './like'
import { gridPage, repeatsInto } from './planner'
import { searchCondition, searchValues } from './search'
import { pageAcrossSections } from './section-paging'
import { laterRows, standsOnDueDate, startedRows, startingRows } from './starting'
import { cachedTodos, type Revision, selectRevisions } from './todo-cache'

type Todos = Tables['todos']

/** One statement for each shape of query. The values are all parameters, so the shapes are few. */
const statements = new Map<string, Statement<Revision[]>>()

/** A page of a view's rows. It goes by key, so rows added or removed meanwhile cause no gap or repeat. */
export async function pageOf(
  actor: Actor,
  viewer: Viewer,
  view: View,
  { after, size = PAGE_SIZE }: { after?: string; size?: number } = {},
): Promise<Page> {
  if (view.kind === 'upcoming' && isGrid(view)) {
    const grid = await gridPage(actor, view)
    return { ...grid, relatives: await relativesOf(actor, viewer, view, grid.todos) }
  }
  if (view.kind === 'list' && sectionsShown(view, viewer).length > 0) {
    const page = await pageAcrossSections((...run) => pageOf(actor, ...run), viewer, view, { after, size })
    return { ...page, relatives: await relativesOf(actor, viewer, view, page.todos) }
  }
  const { db } = actor
  const criteria = view.kind === 'search' ? criteriaOf(view, viewer) : undefined
  if (criteria && asksNothing(criteria)) return { todos: [], next: null }
  const search = view.kind === 'tag' ? tagSearch(view.tag) : readSearch(criteria?.q ?? '')
  const filter = criteria ? filterValues(filterOf(criteria, viewer)) : {}
  const fields = sortFields(view, viewer).filter(isStored)
  const cursor = after ? parseCursor(after, fields) : undefined

  const values: Record<string, unknown> = {
    userId: viewer.user.id,
    subject: subjectOf(view),
    section: view.kind === 'list' ? view.section : undefined,
    today: viewer.today,
    comingDay: view.kind === 'upcoming' ? chosenDay(view, viewer.today) : undefined,
    endOfToday: dueKey(viewer.today, null),
    firstDay: view.kind === 'upcoming' ? dueKey(chosenDay(view, viewer.today), '00:00') : undefined,
    afterId: cursor?.id,
    limit: size + 1,
    ...searchValues(search),
    ...filter,
  }
  for (const [index, field] of fields.entries())
    values[field] = field === 'due' ? `${cursor?.key[index]}` : cursor?.key[index]

  const reader = criteria || search.length > 0 ? db.scan() : db.read
  const usual = view.later
    ? []
    : await statementFor(db, view, fields, search, filter, !!cursor)(reader, values)
  const byStart = await rowsByStart(actor, view, cursor, size + 1)
  const rows = [...usual, ...byStart]
  const found = await cachedTodos(db.read, byStart.length > 0 ? rows : rows.slice(0, size))
  // A todo changed between the two queries, and so may its place have.
  if (!found) return pageOf(actor, viewer, view, { after, size })
  const placeOf = (todo: Todo): string => cursorOf(placed(todo, view, viewer), fields)
  if (byStart.length > 0) found.sort((a, b) => compareCursors(placeOf(a), placeOf(b)))
  const todos = found.slice(0, size)
  const last = todos.at(-1)
  const next = last && rows.length > size ? placeOf(last) : null
  const relatives = await relativesOf(actor, viewer, view, todos)
  if (view.kind === 'upcoming')
    return { todos, next, after, relatives, repeats: await repeatsInto(actor, rangeOf(view, viewer)) }
  return { todos: criteria ? await withNotesCut(todos, search) : todos, next, after, relatives }
}

async function rowsByStart(
  actor: Actor,
  view: View,
  after: Cursor | undefined,
  limit: number,
): Promise<Revision[]> {
  const stretch = { after, limit }
  if (view.kind === 'today') return startedRows(actor, stretch)
  if (view.kind === 'upcoming') return startingRows(actor, { first: chosenDay(view, actor.today) }, stretch)
  return view.kind === 'list' && view.later ? laterRows(actor, view.listId, stretch) : []
}

/** One query names all the parents. Each unfolded todo has its first page of subtasks. */
export async function relativesOf(
  actor: Actor,
  viewer: Viewer,
  view: View,
  todos: Todo[],
): Promise<Relatives> {
  const subtasks: Record<string, Page> = {}
  for (const { id } of todos) {
    if (view.unfolded?.includes(id)) subtasks[id] = await pageOf(actor, viewer, { kind: 'todo', id })
  }
  const laterView = laterViewOf(view)
  const later = laterView && (await pageOf(actor, viewer, laterView))
  return { parentTitles: isMixed(view) ? await parentTitlesOf(actor.db.read, todos) : {}, subtasks, later }
}

/** A tag is in the text that is searched too, which narrows the rows from the index alone. */
const tagSearch = (tag: string): Search => [exactTerms(`#${tag}`)]

function subjectOf(view: View): string {
  if (view.kind === 'list') return view.listId
  if (view.kind === 'todo') return view.id
  return view.kind === 'tag' ? holding(` ${view.tag} `) : ''
}

function statementFor(
  { dialect }: Database,
  view: View,
  fields: StoredField[],
  search: Search,
  filter: FilterValues,
  continued: boolean,
): Statement<Revision[]> {
  const terms = search.map(({ length }) => length)
  const shape = [
    dialect,
    view.kind,
    view.kind === 'list' && view.filter,
    narrowingOf(view),
    fields,
    terms,
    Object.keys(filter),
    continued,
  ].join()
  const prepared =
    statements.get(shape) ??
    statement((orm, tables) => {
      // Given a column that is fixed anyway, SQLite would read a later page from the start of the view.
      const varying = fields.filter((field) => field !== 'done' || !fixesDone(view))
      const key = [...varying.map((field) => sortColumn(tables.todos, field)), tables.todos.id]
      const cursor = [...varying.map(param), param('afterId')]
      const beyond = sql`(${sql.join(key, sql`, `)}) > (${sql.join(cursor, sql`, `)})`
      const matching = and(
        filterCondition(tables.todos, filter),
        searchCondition(dialect, tables.todos.search, search),
      )
      // PostgreSQL does not see that a column which is null is fixed, and would sort.
      const leading = dialect !== 'sqlite' && narrowingOf(view) === 'none' ? [tables.todos.sectionId] : []
      return selectRevisions(orm, tables)
        .where(and(...conditions(tables, view, matching), continued ? beyond : undefined))
        .orderBy(...[...leading, ...key].map((column) => sql`${column}`))
        .limit(limitParam('limit'))
    })
  statements.set(shape, prepared)
  return prepared
}

function narrowingOf(view: View): 'whole' | 'none' | 'section' {
  if (view.kind !== 'list' || !view.section) return 'whole'
  return view.section === NO_SECTION ? 'none' : 'section'
}

const fixesDone = (view: View): boolean =>
  view.kind === 'assigned' || (view.kind === 'list' && view.filter !== 'all')

/** Says in SQL what `shows` says. A partial index is used only if its condition is here as a literal. */
function conditions(tables: Tables, view: View, matching: SQL | undefined): (SQL | undefined)[] {
  const { todos } = tables
  const mine = inMyLists(tables, todos.listId)
  const kept = isNull(todos.deletedAt)
  const open = sql`${todos.done} = 0`
  const hasStarted = sql`(${todos.startDate} is null or ${todos.startDate} <= ${param('today')} or ${todos.done} = 1)`
  // The test of `done` always passes, but is what makes SQLite choose `todos_by_due`.
  const found = [mine, kept, sql`${todos.done} >= 0`, matching]

  switch (view.kind) {
    case 'list': {
      const isCurrent = sql`(${todos.done} = 0 or ${todos.successorId} is null)`
      const filter = { all: isCurrent, active: open, completed: sql`${todos.done} = 1` }[view.filter]
      const list = [eq(todos.listId, param('subject')), isMyList(tables, param('subject'))]
      const section = {
        whole: undefined,
        none: isNull(todos.sectionId),
        section: eq(todos.sectionId, param('section')),
      }
      return [...list, section[narrowingOf(view)], kept, isNull(todos.parentId), filter, hasStarted]
    }
    case 'today':
      return [mine, kept, open, lte(todos.dueKey, param('endOfToday'))]
    case 'upcoming':
      return [
        mine,
        kept,
        open,
        gte(todos.dueKey, param('firstDay')),
        lt(todos.dueKey, dueKey(null, null)),
        standsOnDueDate(tables),
      ]
    case 'assigned':
      return [eq(todos.assigneeId, param('userId')), isMyList(tables, todos.listId), kept, open]
    case 'tag':
      return [...found, contains(todos.tags, param('subject'))]
    case 'search':
      return found
    case 'todo':
      return [eq(todos.parentId, param('subject')), isMyList(tables, todos.listId), kept]
    case 'trash':
      return [mine, isNotNull(todos.deletedAt), eq(todos.deletedWith, todos.id)]
  }
}

function sortColumn(todos: Todos, field: StoredField): Column | SQL {
  const columns = {
    done: todos.done,
    due: todos.dueKey,
    start: todos.startDate,
    order: todos.order,
    priority: todos.priorityKey,
    trashed: sql`-${todos.deletedAt}`,
  }
  return columns[field]
}
