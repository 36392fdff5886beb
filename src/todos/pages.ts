import { and, type Column, eq, gt, isNotNull, isNull, lte, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { param, type Statement, statement } from '@/db/statement'
import { inMyLists } from '@/lists/queries'
import { searchWords } from '@/model/search'
import { cursorOf, dueKey, parseCursor, type SortField, sortFields } from '@/model/sorting'
import { PAGE_SIZE, type Page, type View } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import { contains, holding } from './like'
import { selectTodos, toTodo } from './rows'

type Todos = Tables['todos']
type Rows = Parameters<typeof toTodo>[0][]

/** One statement for each shape of query. The values are all parameters, so the shapes are few. */
const statements = new Map<string, Statement<Rows>>()

/** A page of a view's rows. It goes by key, so rows added or removed meanwhile cause no gap or repeat. */
export async function pageOf(
  { db }: Actor,
  viewer: Viewer,
  view: View,
  { after, size = PAGE_SIZE }: { after?: string; size?: number } = {},
): Promise<Page> {
  const words = view.kind === 'search' ? searchWords(view.q) : []
  if (view.kind === 'search' && words.length === 0) return { todos: [], next: null }
  const fields = sortFields(view, viewer)
  const cursor = after ? parseCursor(after, fields) : undefined

  const rows = await statementFor(
    view,
    fields,
    words.length,
    !!cursor,
  )(db.read, {
    ...view,
    ...Object.fromEntries(words.map((word, index) => [`word${index}`, holding(word)])),
    ...Object.fromEntries(fields.map((field, index) => [field, cursor?.key[index]])),
    ...(cursor && fields.includes('due') && { due: String(cursor.key[fields.indexOf('due')]) }),
    afterId: cursor?.id,
    tagged: view.kind === 'tag' ? holding(` ${view.tag} `) : '',
    userId: viewer.user.id,
    endOfToday: dueKey(viewer.today, null),
    limit: size + 1,
  })
  const todos = rows.slice(0, size).map(toTodo)
  const last = todos.at(-1)
  return { todos, next: last && rows.length > size ? cursorOf(last, fields) : null }
}

function statementFor(view: View, fields: SortField[], words: number, continued: boolean): Statement<Rows> {
  const shape = [view.kind, view.kind === 'list' && view.filter, fields, words, continued].join()
  const prepared =
    statements.get(shape) ??
    statement((orm, tables) => {
      const key = [...fields.map((field) => sortColumn(tables.todos, field)), tables.todos.id]
      const cursor = [...fields.map(param), param('afterId')]
      const beyond = sql`(${sql.join(key, sql`, `)}) > (${sql.join(cursor, sql`, `)})`
      return selectTodos(orm, tables)
        .where(and(...conditions(tables, view, words), continued ? beyond : undefined))
        .orderBy(...key.map((column) => sql`${column}`))
        .limit(sql.placeholder('limit'))
    })
  statements.set(shape, prepared)
  return prepared
}

/** Says in SQL what `shows` says. A partial index is used only if its condition is here as a literal. */
function conditions(tables: Tables, view: View, words: number): (SQL | undefined)[] {
  const { todos } = tables
  const mine = inMyLists(tables, todos.listId)
  const kept = isNull(todos.deletedAt)
  const open = sql`${todos.done} = 0`
  const dated = [mine, kept, open, isNotNull(todos.dueDate)]

  switch (view.kind) {
    case 'list': {
      const filter = { all: undefined, active: open, completed: sql`${todos.done} = 1` }[view.filter]
      const list = [eq(todos.listId, param('listId')), inMyLists(tables, param('listId'))]
      return [...list, kept, isNull(todos.parentId), filter]
    }
    case 'today':
      return [...dated, lte(todos.dueKey, param('endOfToday'))]
    case 'upcoming':
      return [...dated, gt(todos.dueKey, param('endOfToday'))]
    case 'assigned':
      return [eq(todos.assigneeId, param('userId')), inMyLists(tables, unindexed(todos.listId)), kept, open]
    case 'tag':
      return [mine, kept, contains(todos.tags, param('tagged'))]
    case 'search':
      return [
        mine,
        kept,
        ...Array.from({ length: words }, (_, index) => contains(todos.search, param(`word${index}`))),
      ]
    case 'todo':
      return [eq(todos.parentId, param('id')), inMyLists(tables, unindexed(todos.listId)), kept]
    case 'trash':
      return [mine, isNotNull(todos.deletedAt), eq(todos.deletedWith, todos.id)]
  }
}

/** Keeps the planner from reading whole lists when another column narrows the rows far more. */
const unindexed = (column: Column): SQL => sql`(${column} || '')`

function sortColumn(todos: Todos, field: SortField): Column | SQL {
  const columns = {
    done: todos.done,
    due: todos.dueKey,
    order: todos.order,
    priority: sql`case ${todos.priority} when 'high' then 0 when 'medium' then 1 when 'low' then 2 else 3 end`,
    trashed: sql`-${todos.deletedAt}`,
  }
  return columns[field]
}
