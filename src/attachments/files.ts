import { setImmediate } from 'node:timers/promises'
import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { imageTypeOf } from '@/model/attachment'
import { TooLarge } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS, MEGABYTE } from '@/model/limits'

// A file's bytes are written, read and deleted a part at a time. Nothing here checks access.

const PART_BYTES = 256 * 1024
/** Longer than any upload or import takes. */
const HELD_MS = 6 * 3_600_000

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

export interface StoredFile {
  id: string
  size: number
  imageType: string | null
}

const partAt = statement((orm, { fileParts }) =>
  orm
    .select({ bytes: fileParts.bytes })
    .from(fileParts)
    .where(and(eq(fileParts.fileId, param('id')), eq(fileParts.position, param('position')))),
)

export const fileTooLarge = (): TooLarge =>
  new TooLarge(msg('refusals.attachment.tooLarge', { megabytes: LIMITS.fileBytes / MEGABYTE }))

/**
 * Until it is attached, the file counts towards no quota, and is held for some hours before it is swept away.
 * `checkSize` hears how much has come so far, and may refuse it.
 */
export async function storeFile(
  { db, user, now }: Actor,
  source: Bytes,
  checkSize?: (size: number) => void,
): Promise<StoredFile> {
  const { files, fileParts } = db.read.tables
  const file: StoredFile = { id: newId(), size: 0, imageType: null }
  const times = { createdAt: now.toISOString(), heldUntil: new Date(now.getTime() + HELD_MS).toISOString() }
  await db.write(({ orm }) => orm.insert(files).values({ ...file, ...times, userId: user.id }))
  try {
    for await (const bytes of inParts(source)) {
      const position = file.size / PART_BYTES
      if (position === 0) file.imageType = imageTypeOf(bytes)
      file.size += bytes.length
      if (file.size > LIMITS.fileBytes) throw fileTooLarge()
      checkSize?.(file.size)
      await db.write(({ orm }) => orm.insert(fileParts).values({ fileId: file.id, position, bytes }))
    }
    const { id, ...found } = file
    await db.write(({ orm }) => orm.update(files).set(found).where(eq(files.id, id)))
    return file
  } catch (error) {
    await dropFile(db, file.id)
    throw error
  }
}

async function* inParts(source: Bytes): AsyncGenerator<Buffer> {
  let waiting: Uint8Array[] = []
  let size = 0
  for await (const chunk of source) {
    waiting.push(chunk)
    size += chunk.length
    if (size < PART_BYTES) continue
    let rest = Buffer.concat(waiting)
    for (; rest.length >= PART_BYTES; rest = rest.subarray(PART_BYTES)) yield rest.subarray(0, PART_BYTES)
    waiting = [rest]
    size = rest.length
  }
  if (size > 0) yield Buffer.concat(waiting)
}

/** Fails if the file is destroyed meanwhile, so that half of one never looks whole. */
export async function* readFile(db: Database, id: string, size: number): AsyncGenerator<Buffer> {
  for (let position = 0, read = 0; read < size; position++) {
    const [part] = await partAt(db.read, { id, position })
    if (!part) throw new Error(`File ${id} has no part ${position}.`)
    read += part.bytes.length
    yield part.bytes
    // SQLite's queries block, so a quick reader would otherwise keep everyone else waiting.
    await setImmediate()
  }
}

/** Only for a file that nothing is attached to. */
export async function dropFile(db: Database, id: string): Promise<void> {
  const { files, fileParts } = db.read.tables
  const isOfFile = eq(fileParts.fileId, id)
  const parts = await db.read.orm.select({ position: fileParts.position }).from(fileParts).where(isOfFile)
  for (const { position } of parts.slice(1)) {
    await db.write(({ orm }) => orm.delete(fileParts).where(and(isOfFile, eq(fileParts.position, position))))
  }
  await db.write(({ orm }) => orm.delete(files).where(eq(files.id, id)))
}
