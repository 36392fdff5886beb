import { and, eq, isNull, type SQL } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { msg } from '@/i18n/message'
import type { Attachment } from '@/model/attachment'
import { NotFound } from '@/model/errors'
import type { Todo } from '@/model/todo/todo'
import { findTodo } from '@/todos/find'

export const noSuchAttachment = (): NotFound => new NotFound(msg('refusals.attachment.notFound'))

/** Oldest first. Whoever has the todo may see them. */
export async function attachmentsOf({ db }: Actor, todo: Todo): Promise<Attachment[]> {
  if (todo.attachments === 0) return []
  const { todoId, deletedAt } = db.read.tables.attachments
  return attachmentsWhere(db.read, eq(todoId, todo.id), isNull(deletedAt))
}

export async function getAttachment(actor: Actor, id: string): Promise<Attachment> {
  const { read } = actor.db
  const { attachments } = read.tables
  const [found] = await attachmentsWhere(read, eq(attachments.id, id), isNull(attachments.deletedAt))
  if (!found || (await findTodo(actor, found.todoId))?.deletedAt !== null) throw noSuchAttachment()
  return found
}

/** It checks no access. */
export async function attachmentsWhere({ orm, tables }: Reader, ...where: SQL[]): Promise<Attachment[]> {
  const { attachments, files } = tables
  const { id, todoId, fileId, filename, createdAt } = attachments
  return orm
    .select({ id, todoId, fileId, filename, createdAt, size: files.size, imageType: files.imageType })
    .from(attachments)
    .innerJoin(files, eq(files.id, fileId))
    .where(and(...where))
    .orderBy(id)
}
