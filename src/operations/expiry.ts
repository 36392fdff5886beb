import { inArray, lte } from 'drizzle-orm'
import type { Database, Transaction } from '@/db/database'
import { inChunks } from '@/db/insert'
import { lockList } from '@/lists/queries'
import { daysAfter } from '@/model/dates/instants'
import { LIMITS } from '@/model/limits'
import { destroyPile, pileOf } from '@/todos/destroy'
import { abandonList, purgeList } from '@/todos/destroy-list'
import { dropFilesBefore } from '@/transfer/import/stored-files'

const DAYS_KEPT = {
  undos: 1,
  deletedComments: 1,
  jobs: 1,
  receipts: 90,
  imports: 30,
  importedFiles: 1,
  signInAttempts: 1,
}

const UNDOS_AT_A_TIME = 100

/** Each process keeps house. The lock makes them take turns, and the later ones find nothing to do. */
function inTurn<Result>(db: Database, job: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db.write(async (tx) => {
    await tx.lock('housekeeping')
    return job(tx)
  })
}

export async function forgetExpired(db: Database, now: Date): Promise<void> {
  const ago = (days: number): string => daysAfter(now, -days).toISOString()
  await forgetUndos(db, ago(DAYS_KEPT.undos))
  await dropFilesBefore(db, ago(DAYS_KEPT.importedFiles))
  await inTurn(db, async ({ orm, tables }) => {
    const { comments, credentials, imports, invites, jobs, receipts, savedSearches, signInAttempts } = tables
    await orm.delete(credentials).where(lte(credentials.expiresAt, now.toISOString()))
    await orm.delete(invites).where(lte(invites.expiresAt, now.toISOString()))
    await orm.delete(signInAttempts).where(lte(signInAttempts.createdAt, ago(DAYS_KEPT.signInAttempts)))
    await orm.delete(savedSearches).where(lte(savedSearches.deletedAt, ago(LIMITS.trashDays)))
    await orm.delete(comments).where(lte(comments.deletedAt, ago(DAYS_KEPT.deletedComments)))
    await orm.delete(tables.sections).where(lte(tables.sections.deletedAt, ago(DAYS_KEPT.undos)))
    await orm.delete(jobs).where(lte(jobs.updatedAt, ago(DAYS_KEPT.jobs)))
    await orm.delete(receipts).where(lte(receipts.createdAt, ago(DAYS_KEPT.receipts)))
    await orm.delete(imports).where(lte(imports.createdAt, ago(DAYS_KEPT.imports)))
  })
}

/** A change to a whole list leaves tens of megabytes of these. */
async function forgetUndos(db: Database, cutoff: string): Promise<void> {
  const { undos } = db.read.tables
  const old = await db.read.orm.select({ id: undos.id }).from(undos).where(lte(undos.createdAt, cutoff))
  for (const ids of inChunks(
    old.map(({ id }) => id),
    UNDOS_AT_A_TIME,
  )) {
    await inTurn(db, ({ orm }) => orm.delete(undos).where(inArray(undos.id, ids)))
  }
}

/** Once `stopping` is aborted, the rest is left for the next time. */
export async function destroyOldTrash(db: Database, now: Date, stopping?: AbortSignal): Promise<void> {
  const cutoff = daysAfter(now, -LIMITS.trashDays).getTime()
  const { orm, tables } = db.read
  const { lists, todos } = tables

  for (const { id } of await orm.select({ id: lists.id }).from(lists).where(lte(lists.deletedAt, cutoff))) {
    if (stopping?.aborted) return
    if (await inTurn(db, (tx) => abandonIfOld(tx, id, cutoff))) await purgeList(db, id, { stopping })
  }

  const withOldTrash = orm
    .selectDistinct({ id: todos.listId })
    .from(todos)
    .where(lte(todos.deletedAt, cutoff))
  for (const { id } of await withOldTrash) {
    if (stopping?.aborted) return
    await destroyPile(db, await pileOf(db, id, cutoff), { userId: null, now, isExpiry: true }, { stopping })
  }
}

async function abandonIfOld(tx: Transaction, listId: string, cutoff: number): Promise<boolean> {
  // Its owner may have restored it since it was found.
  const deletedAt = (await lockList(tx, listId))?.deletedAt ?? null
  if (deletedAt === null || deletedAt > cutoff) return false
  await abandonList(tx, listId, { isExpiry: true })
  return true
}
