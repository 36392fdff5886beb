import { accessSync, constants } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { Database, OpenOptions } from '../database'
import { cannot, shuttingDown } from '../failures'
import { createListeners } from '../listeners'
import { type Migration, pendingMigrations, readMigrations } from '../migrations'
import { type Connection, Sqlite } from './driver'
import { isBusy } from './errors'
import { closing, connectToLook, contentsOf, createPrivately } from './file'
import { migrateSqlite } from './migrate'
import { sqliteReader } from './reader'
import { createScanner } from './scanner'
import { WriteQueue } from './write-queue'

const START_PATIENCE_MS = 10_000
const WATCH_INTERVAL_MS = 1000
const LARGEST_IDLE_WAL_BYTES = 16 * 1024 * 1024
/** A database this small is searched in less time than a thread takes to start. */
const SMALL_PAGES = (2 * 1024 * 1024) / 4096

export async function openSqlite(
  path: string,
  options: OpenOptions = {},
  migrations: Migration[] = readMigrations('sqlite'),
): Promise<Database> {
  const file = resolve(path)
  const writer = await whenUnlocked(() => connectToWrite(file, migrations, options)).catch((error) => {
    throw cannot(`open the database ${file}`, error)
  })
  const reader = new Sqlite(file, { readonly: true, timeout: 100 })
  reader.pragma('temp_store = memory')
  const listeners = createListeners(options)
  const watch = watchOtherProcesses(writer, () => listeners.tell({ kind: 'everything' }))
  const revision = revisionOf(reader)
  const queue = new WriteQueue(writer, (jobs, events) => {
    revision.forget()
    for (const event of events) listeners.tell(event)
    options.onCommit?.(jobs)
  })
  const read = sqliteReader(reader, () => {
    if (!reader.open) throw shuttingDown()
  })
  const scanner = createScanner(file)
  const pages = reader.prepare<[], number>('pragma page_count').pluck()

  return {
    dialect: 'sqlite',
    location: file,
    read,
    scan: () => (reader.open && (pages.get() ?? 0) > SMALL_PAGES ? scanner.reader : read),
    write: (job) => queue.write(job),
    revision: revision.get,
    listen: listeners.listen,
    async close() {
      await queue.close()
      await scanner.close()
      clearInterval(watch)
      // The writer goes last, because only it can fold the WAL into the file.
      reader.close()
      writer.close()
    },
  }
}

async function connectToWrite(
  file: string,
  migrations: Migration[],
  options: OpenOptions,
): Promise<Connection> {
  createPrivately(file)
  // SQLite would quietly open the file read-only, and fail only at the first write.
  for (const path of [dirname(file), file]) accessSync(path, constants.W_OK)
  const pending = pendingMigrations(migrations, closing(connectToLook(file), contentsOf), file)

  // No timeout: SQLite's wait for a lock would stop the whole process.
  const connection = new Sqlite(file, { timeout: 0 })
  try {
    connection.pragma('journal_mode = wal')
    connection.pragma('synchronous = full')
    connection.pragma('foreign_keys = on')
    // Each job's savepoint keeps the pages that it changes, which would otherwise go to a temporary file.
    connection.pragma('temp_store = memory')
    connection.pragma(`wal_autocheckpoint = ${LARGEST_IDLE_WAL_BYTES / 4096 - 100}`)
    connection.pragma(`journal_size_limit = ${LARGEST_IDLE_WAL_BYTES}`)
    if (pending.length > 0) await migrateSqlite(connection, migrations, options)
    return connection
  } catch (error) {
    connection.close()
    throw error
  }
}

async function whenUnlocked<Result>(attempt: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + START_PATIENCE_MS
  while (true) {
    try {
      return await attempt()
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw error
      await setTimeout(20 + Math.random() * 30)
    }
  }
}

/** A connection's `data_version` moves only when some other connection commits. */
function watchOtherProcesses(writer: Connection, onChange: () => void): NodeJS.Timeout {
  const version = writer.prepare('pragma data_version').pluck()
  let seen = version.get()

  return setInterval(() => {
    try {
      const current = version.get()
      if (current !== seen) onChange()
      seen = current
    } catch {
      // The next look will see the same change.
    }
  }, WATCH_INTERVAL_MS).unref()
}

/** Asked once a turn: every request that is read in a turn was sent before that turn began. */
function revisionOf(reader: Connection): { get: Database['revision']; forget(): void } {
  const version = reader.prepare<[], number>('pragma data_version').pluck()
  let known: number | undefined
  const forget = (): void => {
    known = undefined
  }
  function get(): number | undefined {
    if (known !== undefined) return known
    setImmediate(forget)
    try {
      known = version.get()
    } catch {
      // The query that follows will meet the same trouble, and explain it.
    }
    return known
  }
  return { get, forget }
}
