import { and, desc, eq, gt, lt, type SQL } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { limitParam, param, statement } from '@/db/statement'
import { inMyLists } from '@/lists/queries'
import type { Cursor } from '@/model/todo/sorting'
import { type Revision, revisionColumn, selectRevisions } from './todo-cache'

// The trash shows the newest first, but what was deleted together by rising id. No index runs both ways, and
// sorting would read the whole trash. So an instant that a page begins or ends in is read by itself.

function inMyTrash(tables: Tables): SQL | undefined {
  const { listId, deletedWith, id } = tables.todos
  return and(inMyLists(tables, listId), eq(deletedWith, id))
}

const deletedAtOnce = statement((orm, tables) => {
  const { deletedAt, id } = tables.todos
  return selectRevisions(orm, tables)
    .where(and(inMyTrash(tables), eq(deletedAt, param('instant')), gt(id, param('afterId'))))
    .orderBy(id)
    .limit(limitParam('limit'))
})

const deletedBefore = statement((orm, tables) => {
  const { deletedAt } = tables.todos
  return orm
    .select({ revision: revisionColumn(tables), deletedAt })
    .from(tables.todos)
    .where(and(inMyTrash(tables), lt(deletedAt, param('instant'))))
    .orderBy(desc(deletedAt))
    .limit(limitParam('limit'))
})

/** The next `limit` todos of the trash, in no order. */
export async function trashedRows(
  { db, user }: Actor,
  { after, limit }: { after?: Cursor; limit: number },
): Promise<Revision[]> {
  const userId = user.id
  const instant = after ? -(after.key[0] ?? 0) : Number.MAX_SAFE_INTEGER
  const rest = after ? await deletedAtOnce(db.read, { userId, instant, afterId: after.id, limit }) : []
  if (rest.length === limit) return rest

  const older = await deletedBefore(db.read, { userId, instant, limit: limit - rest.length })
  const oldest = older.at(-1)?.deletedAt
  if (oldest === undefined) return rest
  const rows = [...rest, ...older.filter(({ deletedAt }) => deletedAt !== oldest)]
  const room = limit - rows.length
  return [...rows, ...(await deletedAtOnce(db.read, { userId, instant: oldest, afterId: '', limit: room }))]
}
