import { closeSync, openSync, writeSync } from 'node:fs'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'

const PAGE_BYTES = 4096

/** Fills the first page of a table or index with zeros, as a failing disk might. */
export function zeroPageOf(file: string, name: string): void {
  const page = closing(new Sqlite(file), (connection) => {
    connection.pragma('wal_checkpoint(truncate)')
    return connection.prepare('select rootpage from sqlite_schema where name = ?').pluck().get(name)
  })
  const descriptor = openSync(file, 'r+')
  writeSync(descriptor, Buffer.alloc(PAGE_BYTES), 0, PAGE_BYTES, (Number(page) - 1) * PAGE_BYTES)
  closeSync(descriptor)
}
