import { and, type Column, eq, gte, isNull, lt, lte, type SQL, sql } from 'drizzle-orm'
import type { Database, Tables } from '@/db/database'
import { limitParam, param, type Statement, statement } from '@/db/statement'
import { inMyLists, isMyList } from '@/lists/queries'
import { NO_SECTION } from '@/model/section'
import type { Search } from '@/model/todo/search'
import { dueKey, type StoredField } from '@/model/todo/sorting'
import type { View } from '@/model/view'
import { type FilterValues, filterCondition } from './filter'
import { contains } from './like'
import { searchCondition } from './search'
import { standsOnDueDate } from './starting'
import { type Revision, selectRevisions } from './todo-cache'

type Todos = Tables['todos']

/** The trash has statements of its own. */
type KeptView = Exclude<View, { kind: 'trash' }>

/** One statement for each shape of query. The values are all parameters, so the shapes are few. */
const statements = new Map<string, Statement<Revision[]>>()

export function statementFor(
  { dialect }: Database,
  view: KeptView,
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
      const varying = fields.filter((field) => field !== 'done' || !fixesDone(view, filter))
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

function fixesDone(view: View, filter: FilterValues): boolean {
  if (view.kind === 'search') return 'isDone' in filter || 'overdueAt' in filter
  return view.kind === 'assigned' || (view.kind === 'list' && view.filter !== 'all')
}

/** Says in SQL what `shows` says. A partial index is used only if its condition is here as a literal. */
function conditions(tables: Tables, view: KeptView, matching: SQL | undefined): (SQL | undefined)[] {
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
