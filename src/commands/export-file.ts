import { createReadStream, existsSync, statSync } from 'node:fs'
import { extname } from 'node:path'
import { text } from 'node:stream/consumers'
import { isPartOf } from '@/db/backup/backup'
import type { Database } from '@/db/database'
import { cannot } from '@/db/failures'
import { CannotStart } from '@/model/errors'
import type { ExportFormat } from '@/model/transfer/formats'

const FORMATS: Record<string, ExportFormat> = {
  '.zip': 'zip',
  '.csv': 'csv',
  '.xlsx': 'xlsx',
  '.txt': 'todotxt',
  '.ics': 'ics',
}
const SQLITE_MARK = 'SQLite format 3\0'

export const formatOfFile = (path = ''): ExportFormat => FORMATS[extname(path).toLowerCase()] ?? 'json'

/** An export replaces the file that is there, which must be neither the database nor a backup. */
export async function refuseDatabase(db: Database, path: string): Promise<void> {
  try {
    if (db.dialect === 'sqlite' && isPartOf(db.location, path)) {
      throw new CannotStart(`${path} is the database itself, so choose another file for the export.`)
    }
    if (!existsSync(path) || !statSync(path).isFile()) return
    if ((await text(createReadStream(path, { end: SQLITE_MARK.length - 1 }))) === SQLITE_MARK) {
      throw new CannotStart(`${path} is a database or a backup, so choose another file for the export.`)
    }
  } catch (error) {
    throw cannot(`write ${path}`, error)
  }
}
