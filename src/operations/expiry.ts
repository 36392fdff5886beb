import { and, eq, inArray, isNotNull, lte } from 'drizzle-orm'
import type { Database, Transaction } from '@/db/database'
import { updateList } from '@/lists/versions'
import { daysAfter } from '@/model/dates/instants'
import { LIMITS } from '@/model/limits'
import { relinkSeries } from '@/todos/relink'
import { destroyList } from '@/todos/trash'

const DAYS_KEPT = { undos: 1, receipts: 90, imports: 30, importedFiles: 1, signInAttempts: 1 }

/** Users' writes wait for each transaction, so a large trash goes in many. */
const TODOS_AT_A_TIME = 500

/** Each process keeps house. The lock makes them take turns, and the later ones find nothing to do. */
function inTurn<Result>(db: Database, job: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db.write(async (tx) => {
    await tx.lock('housekeeping')
    return job(tx)
  })
}

export function forgetExpired(db: Database, now: Date): Promise<void> {
  const ago = (days: number): string => daysAfter(now, -days).toISOString()
  return inTurn(db, async ({ orm, tables }) => {
    const { credentials, imports, invites, receipts, signInAttempts, undos } = tables
    await orm.delete(credentials).where(lte(credentials.expiresAt, now.toISOString()))
    await orm.delete(invites).where(lte(invites.expiresAt, now.toISOString()))
    await orm.delete(signInAttempts).where(lte(signInAttempts.createdAt, ago(DAYS_KEPT.signInAttempts)))
    await orm.delete(undos).where(lte(undos.createdAt, ago(DAYS_KEPT.undos)))
    await orm.delete(receipts).where(lte(receipts.createdAt, ago(DAYS_KEPT.receipts)))
    await orm.delete(imports).where(lte(imports.createdAt, ago(DAYS_KEPT.imports)))
    await orm
      .update(imports)
      .set({ file: null })
      .where(and(isNotNull(imports.file), lte(imports.createdAt, ago(DAYS_KEPT.importedFiles))))
  })
}

/** Once `stopping` is aborted, the rest is left for the next time. */
export async function destroyOldTrash(db: Database, now: Date, stopping?: AbortSignal): Promise<void> {
  const cutoff = daysAfter(now, -LIMITS.trashDays).getTime()
  const { orm, tables } = db.read
  const { lists, todos } = tables

  for (const { id } of await orm.select({ id: lists.id }).from(lists).where(lte(lists.deletedAt, cutoff))) {
    if (stopping?.aborted) return
    await inTurn(db, (tx) => destroyListIfOld(tx, id, cutoff))
  }

  const withOldTrash = orm
    .selectDistinct({ id: todos.listId })
    .from(todos)
    .where(lte(todos.deletedAt, cutoff))
  for (const { id } of await withOldTrash) {
    let destroyed = TODOS_AT_A_TIME
    while (destroyed === TODOS_AT_A_TIME && !stopping?.aborted) {
      destroyed = await inTurn(db, (tx) => destroyOldTodos(tx, id, cutoff))
    }
  }
}

async function destroyListIfOld(tx: Transaction, listId: string, cutoff: number): Promise<void> {
  // Its owner may have restored it since it was found.
  const deletedAt = await lockList(tx, listId)
  if (deletedAt !== null && deletedAt <= cutoff) await destroyList(tx, listId)
}

async function destroyOldTodos(tx: Transaction, listId: string, cutoff: number): Promise<number> {
  const { todos } = tx.tables
  await lockList(tx, listId)
  const old = tx.orm
    .select({ id: todos.id })
    .from(todos)
    .where(and(eq(todos.listId, listId), lte(todos.deletedAt, cutoff)))
    .limit(TODOS_AT_A_TIME)
  const destroyed = await tx.orm
    .delete(todos)
    .where(inArray(todos.id, old))
    .returning({ id: todos.id, successorId: todos.successorId })
  await relinkSeries(tx, listId, destroyed)
  if (destroyed.length > 0) await updateList(tx, listId)
  return destroyed.length
}

/** Returns when the list went to the trash, if it is there. */
async function lockList(tx: Transaction, listId: string): Promise<number | null> {
  const { lists } = tx.tables
  const [list] = await tx.locking(
    tx.orm.select({ deletedAt: lists.deletedAt }).from(lists).where(eq(lists.id, listId)),
  )
  return list?.deletedAt ?? null
}
