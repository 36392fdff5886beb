import { spaceUsed } from '@/attachments/quota'
import type { Actor } from '@/db/actor'
import { type Message, msg } from '@/i18n/message'
import { LIMITS, MEGABYTE } from '@/model/limits'
import type { ArchivedFile, OutlinedFile, ParsedAttachment } from '@/model/transfer/parsed-file'
import type { Warning } from '@/model/transfer/warnings'
import type { NewTodo } from './new-todos'
import { excerpt } from './read/draft'

export interface FilePlan {
  /** Those to store, by their ids in the zip. */
  toStore: Map<string, ArchivedFile>
  /** In bytes. */
  quota: number
  warnings: Warning[]
}

/** Takes the new todos' files in turn, for as long as they fit. A shared one counts once. */
export async function planFiles(
  { db, user }: Actor,
  { files: archived, quota }: OutlinedFile,
  newTodos: NewTodo[],
): Promise<FilePlan> {
  const plan: FilePlan = { toStore: new Map(), quota, warnings: [] }
  const wanted = newTodos.flatMap(({ source: { line, attachments } }) =>
    attachments.map((attachment) => ({ line, attachment })),
  )
  if (wanted.length === 0) return plan
  if (!archived || quota === 0) {
    const count = wanted.length
    const message =
      quota === 0
        ? msg('import.warnings.filesOff', { count })
        : msg('import.warnings.filesLeftOut', { count })
    return { ...plan, warnings: [{ line: null, message }] }
  }

  let room = quota - (await spaceUsed(db.read, user.id))
  for (const { line, attachment } of wanted) {
    if (plan.toStore.has(attachment.fileId)) continue
    const file = archived.get(attachment.fileId)
    const message = problemWith(attachment, file, room)
    if (message) plan.warnings.push({ line, message })
    if (message || !file) continue
    plan.toStore.set(attachment.fileId, file)
    room -= file.size
  }
  return plan
}

function problemWith(
  { filename }: ParsedAttachment,
  file: ArchivedFile | undefined,
  room: number,
): Message | null {
  const name = excerpt(filename)
  if (!file) return msg('import.warnings.fileMissing', { name })
  if (file.size > LIMITS.fileBytes)
    return msg('import.warnings.fileTooLarge', { name, megabytes: LIMITS.fileBytes / MEGABYTE })
  return file.size > room ? msg('import.warnings.fileOverQuota', { name }) : null
}
