import { and, eq, isNull } from 'drizzle-orm'
import type { Transaction } from '@/db/database'
import { newId } from '@/model/ids'
import type { Todo } from '@/model/todo/todo'
import type { Change } from '@/todos/change'

/** Gives a todo that this change has added the files of another. No bytes are copied. */
export function shareAttachments(change: Change, original: Todo, copy: Todo): Todo {
  if (original.attachments === 0) return change.current(copy)
  change.afterSave.push(async () => {
    if (!change.hasDestroyed(copy.id)) await copyAttachments(change.tx, original.id, copy.id)
  })
  return change.set(copy, { attachments: original.attachments })
}

async function copyAttachments({ orm, tables }: Transaction, fromId: string, todoId: string): Promise<void> {
  const { attachments } = tables
  const rows = await orm
    .select()
    .from(attachments)
    .where(and(eq(attachments.todoId, fromId), isNull(attachments.deletedAt)))
    .orderBy(attachments.id)
  if (rows.length === 0) return
  await orm.insert(attachments).values(rows.map((row) => ({ ...row, id: newId(), todoId })))
}
