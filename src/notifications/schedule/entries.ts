import { and, eq, gt, lte } from 'drizzle-orm'
import type { Reader, Tables } from '@/db/database'
import { param, statement } from '@/db/statement'

export type Entry = Tables['changes']['$inferSelect']

const SLICE = 200

const endOfSlice = statement((orm, { changes }) =>
  orm
    .select({ version: changes.version })
    .from(changes)
    .where(and(eq(changes.listId, param('listId')), gt(changes.version, param('after'))))
    .orderBy(changes.version)
    .limit(1)
    .offset(SLICE),
)

const between = statement((orm, { changes }) => {
  const { listId, version } = changes
  return orm
    .select()
    .from(changes)
    .where(and(eq(listId, param('listId')), gt(version, param('after')), lte(version, param('version'))))
    .orderBy(version, changes.todoId)
})

/** The next slice of a list's log, in whole versions, and the version that it ends with. */
export async function readEntries(
  reader: Reader,
  listId: string,
  after: number,
  latest: number,
): Promise<{ entries: Entry[]; version: number }> {
  if (after >= latest) return { entries: [], version: after }
  const [end] = await endOfSlice(reader, { listId, after })
  const version = Math.min(end?.version ?? latest, latest)
  return { entries: await between(reader, { listId, after, version }), version }
}
