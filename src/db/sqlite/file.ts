import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf } from '../failures'
import { type Contents, LEDGER, noDatabase, notOurs } from '../migrations'
import { type Connection, Sqlite } from './driver'

/** Makes an empty file, and its folder, that only the owner can read. SQLite gives its WAL the same mode. */
export function createPrivately(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
  try {
    // Never open a file that exists: closing it would drop every lock this process holds on it.
    closeSync(openSync(file, 'wx', 0o600))
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
  }
}

/** Waits until a file, or a folder's list of names, is on the disk. Never for a database that is open. */
export function flush(path: string): void {
  // Windows cannot flush what is opened only to read, and folders can be opened no other way.
  if (process.platform === 'win32') return
  const descriptor = openSync(path, 'r')
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/**
 * Opens a file so that closing it changes nothing. A writable connection would fold an existing WAL
 * into the file, and a read-only one would leave a new WAL behind.
 */
export function connectToLook(file: string): Connection {
  const stats = statSync(file)
  if (!stats.isFile()) throw new Error('it is not a file')
  // SQLite takes a file of one byte for an empty one.
  if (stats.size === 1) throw notOurs(file)
  return new Sqlite(file, { fileMustExist: true, readonly: existsSync(`${file}-wal`) })
}

export function contentsOf(connection: Connection): Contents {
  const names = (query: string): string[] => connection.prepare<[], string>(query).pluck().all()
  try {
    const tables = names(`select name from sqlite_schema where name not like 'sqlite%'`)
    return { tables, applied: tables.includes(LEDGER) ? names(`select name from ${LEDGER}`) : [] }
  } catch (error) {
    throw codeOf(error) === 'SQLITE_NOTADB' ? notOurs(connection.name) : error
  }
}

/** Opens a Tickbox database as it is at this moment. Later commits are neither seen nor held up. */
export function openSnapshot(file: string): Connection {
  if (!existsSync(file)) throw noDatabase(file)
  const connection = connectToLook(file)
  try {
    connection.exec('begin')
    if (contentsOf(connection).applied.length === 0) throw notOurs(file)
    return connection
  } catch (error) {
    connection.close()
    throw error
  }
}

export function closing<Result>(connection: Connection, use: (connection: Connection) => Result): Result {
  try {
    return use(connection)
  } finally {
    connection.close()
  }
}

/** A free name beside the database, such as `tickbox.db.before-upgrade-20270101T090000Z`. */
export function asidePath(file: string, event: string): string {
  const stem = `${file}.before-${event}-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}`
  let path = stem
  for (let count = 2; existsSync(path); count++) path = `${stem}-${count}`
  return path
}
