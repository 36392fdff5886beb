import { and, inArray, isNull } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import type { ExportList } from '@/model/transfer/export'
import { groupBy } from './group-by'
import { paced } from './pace'

const LISTS_AT_A_TIME = 100

/** The sections of these lists, which may be in the trash: by list, and in order. It checks no access. */
export async function existingSections(
  { orm, tables }: Reader,
  lists: { id: string }[],
): Promise<Map<string, ExportList['sections']>> {
  const { id, listId, name, order, deletedAt } = tables.sections
  const found = []
  for await (const listIds of paced(
    lists.map((list) => list.id),
    LISTS_AT_A_TIME,
  )) {
    const rows = await orm
      .select({ id, listId, name, order })
      .from(tables.sections)
      .where(and(inArray(listId, listIds), isNull(deletedAt)))
      .orderBy(listId, order, id)
    found.push(rows)
  }
  return groupBy(found.flat(), ({ listId, ...section }) => [listId, section])
}
