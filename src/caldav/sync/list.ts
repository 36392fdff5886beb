import { and, eq, gt, isNull, lte, sql } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { limitParam, param, statement } from '@/db/statement'
import type { Calendar } from '../calendars'
import { changesOf, type ResourceChanges, resourcesWithIds } from '../resources/queries'
import { type Position, staleToken } from './tokens'

export interface Page extends ResourceChanges {
  reached: Position
}

const idsAfter = statement((orm, { todos }) =>
  orm
    .select({ id: todos.id })
    .from(todos)
    .where(and(eq(todos.listId, param('listId')), isNull(todos.deletedAt), gt(todos.id, param('todoId'))))
    .orderBy(todos.id)
    .limit(limitParam('limit')),
)

const logAfter = statement((orm, { changes }) =>
  orm
    .select({ version: changes.version, todoId: changes.todoId })
    .from(changes)
    .where(
      and(
        eq(changes.listId, param('listId')),
        sql`(${changes.version}, ${changes.todoId}) > (${param('version')}, ${param('todoId')})`,
        lte(changes.version, param('through')),
      ),
    )
    .orderBy(changes.version, changes.todoId)
    .limit(limitParam('limit')),
)

const logStart = statement((orm, { lists }) =>
  orm
    .select({ loggedAfter: lists.loggedAfter })
    .from(lists)
    .where(eq(lists.id, param('listId'))),
)

export const isUpToDate = ({ version, cut }: Position, calendar: Calendar): boolean =>
  !cut && version === calendar.version

/** Where a client with no token starts. What changes during its listing comes from the log afterwards. */
export const beginning = ({ version }: Calendar): Position => ({
  version,
  cut: { during: 'listing', todoId: '' },
})

/** What comes next for a client: at most `limit` addresses, unless one todo alone has had more. */
export function pageAfter(reader: Reader, calendar: Calendar, from: Position, limit: number): Promise<Page> {
  return (from.cut?.during === 'listing' ? listing : changes)(reader, calendar, from, limit)
}

async function listing(
  reader: Reader,
  { id: listId }: Calendar,
  from: Position,
  limit: number,
): Promise<Page> {
  const rows = await idsAfter(reader, { listId, todoId: from.cut?.todoId ?? '', limit: limit + 1 })
  const ids = rows.slice(0, limit).map(({ id }) => id)
  const last = rows.length > limit ? ids.at(-1) : undefined
  return {
    changed: await resourcesWithIds(reader, listId, ids),
    gone: [],
    reached: { version: from.version, cut: last ? { during: 'listing', todoId: last } : undefined },
  }
}

async function changes(reader: Reader, calendar: Calendar, from: Position, limit: number): Promise<Page> {
  const { id: listId, version: through } = calendar
  const after = from.cut
    ? { version: from.version, todoId: from.cut.todoId }
    : { version: from.version + 1, todoId: '' }
  const rows = await logAfter(reader, { listId, ...after, through, limit: limit + 1 })
  // Housekeeping may have pruned the log since the token was checked.
  const [start] = await logStart(reader, { listId })
  if (!start || after.version <= start.loggedAfter) throw staleToken()

  const taken = rows.slice(0, limit)
  const found = await changesOf(reader, listId, [...new Set(taken.map(({ todoId }) => todoId))])
  if (found.changed.length + found.gone.length > limit && taken.length > 1)
    return changes(reader, calendar, from, Math.floor(taken.length / 2))
  const last = rows.length > limit ? taken.at(-1) : undefined
  if (!last) return { ...found, reached: { version: through } }
  return { ...found, reached: { version: last.version, cut: { during: 'changes', todoId: last.todoId } } }
}
