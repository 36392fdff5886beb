import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setImmediate } from 'node:timers/promises'
import { promisify } from 'node:util'
import { createGunzip, gzip } from 'node:zlib'
import { and, desc, eq, exists, isNotNull, lte, or, type SQL } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Database } from '@/db/database'
import { isOpen } from '@/model/transfer/import'
import { deleteImport, lockImport, noSuchImport } from './records'

// An uploaded file, between its preview and its import. It is written, read and deleted a part at a time.

const PART_BYTES = 512 * 1024
const MAX_KEPT_FILES = 3

export async function storeFile(db: Database, importId: string, file: Uint8Array): Promise<void> {
  const zipped = await promisify(gzip)(file, { level: 1 })
  for (let position = 0; position * PART_BYTES < zipped.length; position++) {
    const bytes = zipped.subarray(position * PART_BYTES, (position + 1) * PART_BYTES)
    await db.write(({ orm, tables }) => orm.insert(tables.importParts).values({ importId, position, bytes }))
  }
}

/** It checks no access. */
export function storedFile(db: Database, importId: string): Promise<Buffer> {
  return pipeline(partsOf(db, importId), createGunzip(), (unzipped) => buffer(unzipped))
}

async function* partsOf({ read: { orm, tables } }: Database, importId: string): AsyncGenerator<Buffer> {
  const { imports, importParts } = tables
  const [older] = await orm.select({ file: imports.file }).from(imports).where(eq(imports.id, importId))
  if (older?.file) return yield older.file

  for (let position = 0; ; position++) {
    const [part] = await orm
      .select({ bytes: importParts.bytes })
      .from(importParts)
      .where(and(eq(importParts.importId, importId), eq(importParts.position, position)))
    if (!part && position === 0) throw noSuchImport()
    if (!part) return
    yield part.bytes
    await setImmediate()
  }
}

/** The first part goes first, so that what a kill leaves of a file counts as none. */
export async function dropFile(db: Database, importId: string): Promise<void> {
  const { imports, importParts } = db.read.tables
  const isOfFile = eq(importParts.importId, importId)
  const { position } = importParts
  for (const part of await db.read.orm
    .select({ position })
    .from(importParts)
    .where(isOfFile)
    .orderBy(position)) {
    await db.write(({ orm }) => orm.delete(importParts).where(and(isOfFile, eq(position, part.position))))
  }
  const hasOlderFile = and(eq(imports.id, importId), isNotNull(imports.file))
  await db.write(({ orm }) => orm.update(imports).set({ file: null }).where(hasOlderFile))
}

export async function dropFilesBefore(db: Database, cutoff: string): Promise<void> {
  for (const id of await withFiles(db, lte(db.read.tables.imports.createdAt, cutoff))) await dropFile(db, id)
}

/** Keeps previews that were never imported from filling the disk. */
export async function dropOlderUploads(actor: Actor): Promise<void> {
  const ids = await withFiles(actor.db, eq(actor.db.read.tables.imports.userId, actor.user.id))
  for (const id of ids.slice(MAX_KEPT_FILES)) {
    await dropFile(actor.db, id)
    await actor.db.write(async (tx) => {
      const found = await lockImport(tx, actor, id)
      // One that has begun needs its record, to be taken back or undone.
      if (found && isOpen(found.stage)) await deleteImport(tx, actor, id)
    })
  }
}

/** The newest first. */
async function withFiles({ read: { orm, tables } }: Database, where: SQL): Promise<string[]> {
  const { imports, importParts } = tables
  const parts = orm
    .select({ position: importParts.position })
    .from(importParts)
    .where(eq(importParts.importId, imports.id))
  const found = await orm
    .select({ id: imports.id })
    .from(imports)
    .where(and(where, or(exists(parts), isNotNull(imports.file))))
    .orderBy(desc(imports.id))
  return found.map(({ id }) => id)
}
