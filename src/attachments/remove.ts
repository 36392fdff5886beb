import { and, eq, isNotNull, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Attachment } from '@/model/attachment'
import { type Change, change, type Outcome } from '@/todos/change'
import { checkCount } from './attach'
import { attachmentsWhere, noSuchAttachment } from './find'

/** It counts towards the quota no more, and can be restored until it is swept away. */
export function removeAttachment(actor: Actor, id: string): Promise<Outcome<Attachment>> {
  return change(actor, (change) => setRemoved(change, id, true))
}

export function restoreAttachment(actor: Actor, id: string): Promise<Outcome<Attachment>> {
  return change(actor, (change) => setRemoved(change, id, false))
}

async function setRemoved(change: Change, id: string, isRemoved: boolean): Promise<Attachment> {
  const { attachments } = change.tx.tables
  const [attachment] = await attachmentsWhere(change.tx, eq(attachments.id, id))
  const [todo] = attachment ? await change.find([attachment.todoId]) : []
  if (!attachment || todo?.deletedAt !== null) throw noSuchAttachment()
  change.editableList(todo.listId)

  const differs = isRemoved ? isNull(attachments.deletedAt) : isNotNull(attachments.deletedAt)
  const altered = await change.tx.orm
    .update(attachments)
    .set({ deletedAt: isRemoved ? change.now : null })
    .where(and(eq(attachments.id, id), differs))
    .returning({ id: attachments.id })
  if (altered.length === 0) return attachment
  if (!isRemoved) checkCount(todo)
  change.set(todo, { attachments: todo.attachments + (isRemoved ? -1 : 1) })
  return attachment
}
