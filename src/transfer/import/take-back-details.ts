import { and, eq, inArray, isNotNull, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { inChunks } from '@/db/insert'
import { lockLists } from '@/lists/queries'
import { updateList, updateUser } from '@/lists/versions'
import { canEdit } from '@/model/list'

const SECTIONS_AT_A_TIME = 20

/** Deletes an import's sections once its todos have gone. One that has been given other todos stays. */
export async function takeBackSections({ db, user }: Actor, ids: string[]): Promise<void> {
  for (const chunk of inChunks(ids, SECTIONS_AT_A_TIME)) {
    await db.write(async (tx) => {
      const { sections, todos } = tx.tables
      const editableIds = new Set((await lockLists(tx, user.id)).filter(canEdit).map(({ id }) => id))
      const found = await tx.orm
        .select()
        .from(sections)
        .where(and(inArray(sections.id, chunk), isNull(sections.deletedAt)))
      for (const { id, listId } of found) {
        if (!editableIds.has(listId) || (await hasTodos(tx, listId, id))) continue
        const isTrashedInIt = and(
          eq(todos.listId, listId),
          isNotNull(todos.deletedAt),
          eq(todos.sectionId, id),
        )
        await tx.orm.update(todos).set({ sectionId: null }).where(isTrashedInIt)
        await tx.orm.delete(sections).where(eq(sections.id, id))
        await updateList(tx, listId)
      }
    })
  }
}

async function hasTodos(
  { orm, tables: { todos } }: Transaction,
  listId: string,
  sectionId: string,
): Promise<boolean> {
  const isInSection = and(
    eq(todos.listId, listId),
    eq(todos.sectionId, sectionId),
    isNull(todos.deletedAt),
    isNull(todos.parentId),
  )
  const found = await orm.select({ id: todos.id }).from(todos).where(isInSection).limit(1)
  return found.length > 0
}

export async function takeBackSearches({ db, user }: Actor, ids: string[]): Promise<void> {
  if (ids.length === 0) return
  await db.write(async (tx) => {
    const { savedSearches } = tx.tables
    await tx.orm.delete(savedSearches).where(inArray(savedSearches.id, ids))
    await updateUser(tx, user.id)
  })
}
