import { and, eq, exists, inArray, isNotNull, isNull, type SQL, sum } from 'drizzle-orm'
import type { Reader, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { TooLarge } from '@/model/errors'
import { MEGABYTE } from '@/model/limits'

// A file counts once, for whoever uploaded it, as long as any todo has it. Sizes are in bytes.

export const overQuota = (quota: number): TooLarge =>
  new TooLarge(msg('refusals.attachment.overQuota', { megabytes: quota / MEGABYTE }))

export function spaceUsed(reader: Reader, userId: string): Promise<number> {
  return sizeOfFiles(reader, userId, isNull(reader.tables.attachments.deletedAt))
}

/**
 * Refuses unless the user has room for so much more. Call it in the transaction that attaches the files, before
 * any row is locked. Removed files that wait for an Undo give way, and it says whether any did.
 */
export async function claimSpace(
  tx: Transaction,
  userId: string,
  size: number,
  quota: number,
): Promise<boolean> {
  const { attachments, files } = tx.tables
  await tx.lock(`files of ${userId}`)
  if ((await sizeOfFiles(tx, userId)) + size <= quota) return false
  if ((await spaceUsed(tx, userId)) + size > quota) throw overQuota(quota)
  const own = tx.orm.select({ id: files.id }).from(files).where(eq(files.userId, userId))
  await tx.orm
    .delete(attachments)
    .where(and(isNotNull(attachments.deletedAt), inArray(attachments.fileId, own)))
  return true
}

async function sizeOfFiles({ orm, tables }: Reader, userId: string, counts?: SQL): Promise<number> {
  const { attachments, files } = tables
  const uses = orm
    .select({ id: attachments.id })
    .from(attachments)
    .where(and(eq(attachments.fileId, files.id), counts))
  const [row] = await orm
    .select({ size: sum(files.size) })
    .from(files)
    .where(and(eq(files.userId, userId), exists(uses)))
  return Number(row?.size ?? 0)
}
