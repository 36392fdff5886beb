import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { listsOf, pickList } from '@/lists/queries'
import { type Attachment, cleanFilename } from '@/model/attachment'
import { Forbidden, Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { Todo } from '@/model/todo/todo'
import { type Change, changeIn, type Outcome } from '@/todos/change'
import { getTodo } from '@/todos/find'
import { type Bytes, dropFile, fileTooLarge, type StoredFile, storeFile } from './files'
import { claimSpace, overQuota, spaceUsed } from './quota'
import { sweepFiles } from './sweep'

export interface NamedBytes {
  filename: string
  bytes: Bytes
}

export interface IncomingFile {
  /** By what the sender says, it is at least this large. */
  leastSize: number
  /** Begins to read it. */
  open(): Promise<NamedBytes>
}

/** Whatever can be refused before a byte is read, is. It is all checked again once the file has come. */
export async function attachFile(
  actor: Actor,
  todoId: string,
  incoming: IncomingFile,
  quota: number,
): Promise<Outcome<Attachment>> {
  const { db, user, now } = actor
  const todo = await getTodo(actor, todoId)
  pickList(await listsOf(actor), todo.listId, 'editor')
  if (quota === 0) throw new Forbidden(msg('refusals.attachment.off'))
  checkCount(todo)
  const room = quota - (await spaceUsed(db.read, user.id))
  const checkSize = (size: number): void => {
    if (size > LIMITS.fileBytes) throw fileTooLarge()
    if (size > room) throw overQuota(quota)
  }
  checkSize(incoming.leastSize)

  const { filename, bytes } = await incoming.open()
  const file = await storeFile(actor, bytes, checkSize)
  const attached = db.write(async (tx) => {
    if (file.size === 0) throw new Invalid({ file: msg('refusals.attachment.empty') })
    const hasFreed = await claimSpace(tx, user.id, file.size, quota)
    const outcome = await changeIn(tx, actor, (change) => attach(change, todoId, file, filename))
    return { hasFreed, outcome }
  })
  const { hasFreed, outcome } = await attached.catch(async (error) => {
    await dropFile(db, file.id)
    throw error
  })
  if (hasFreed) await sweepFiles(db, now)
  return outcome
}

async function attach(change: Change, todoId: string, file: StoredFile, name: string): Promise<Attachment> {
  const { orm, tables } = change.tx
  const todo = await change.editableTodo(todoId)
  checkCount(todo)
  const filename = cleanFilename(name) || 'file'
  const row = { id: newId(), todoId, fileId: file.id, filename, createdAt: change.now }
  await orm.insert(tables.attachments).values(row)
  await orm.update(tables.files).set({ heldUntil: null }).where(eq(tables.files.id, file.id))
  change.set(todo, { attachments: todo.attachments + 1 })
  return { ...file, ...row }
}

export function checkCount({ attachments }: Todo): void {
  if (attachments < LIMITS.attachments) return
  throw new Invalid({ file: msg('refusals.attachment.tooMany', { most: LIMITS.attachments }) })
}
