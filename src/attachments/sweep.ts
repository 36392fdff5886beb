import { and, eq, isNull, lte, notExists, or } from 'drizzle-orm'
import type { Database } from '@/db/database'
import { daysAfter } from '@/model/dates/instants'
import { dropFile } from './files'

/**
 * Deletes the files that no todo has or can get back by Undo, and the uploads that were never finished. They
 * count for nothing, and nothing can attach them again, so this takes no lock and may stop anywhere.
 */
export async function sweepFiles(db: Database, now: Date, stopping?: AbortSignal): Promise<void> {
  const { orm, tables } = db.read
  const { attachments, files } = tables
  const isPastUndo = lte(attachments.deletedAt, daysAfter(now, -1).toISOString())
  await db.write((tx) => tx.orm.delete(attachments).where(isPastUndo))

  const uses = orm.select({ id: attachments.id }).from(attachments).where(eq(attachments.fileId, files.id))
  const isLetGo = or(isNull(files.heldUntil), lte(files.heldUntil, now.toISOString()))
  const unused = await orm
    .select({ id: files.id })
    .from(files)
    .where(and(isLetGo, notExists(uses)))
  for (const { id } of unused) {
    if (stopping?.aborted) return
    await dropFile(db, id)
  }
}
