import { BaseSQLiteDatabase, SQLiteAsyncDialect } from 'drizzle-orm/sqlite-core'
import { SQLiteRemoteSession } from 'drizzle-orm/sqlite-proxy'
import type { Reader } from '../database'
import { shuttingDown } from '../failures'
import * as tables from '../schema.sqlite'
import { bindable } from './reader'
import { ScanThread } from './scan-thread'

/** With more than one, a slow search does not hold up everyone else's. */
const MAX_THREADS = 3

type NoRelations = Record<string, never>

/** Lets errors through as they are. Drizzle would wrap each in one that spells out the query's values. */
class Session extends SQLiteRemoteSession<NoRelations, NoRelations> {
  override prepareQuery: SQLiteRemoteSession<NoRelations, NoRelations>['prepareQuery'] = (...query) =>
    Object.assign(super.prepareQuery(...query), {
      queryWithCache: (_sql: string, _values: unknown[], run: () => Promise<unknown>) => run(),
    })
}

/** Runs selects in other threads, since SQLite holds its own until a query ends. They start when needed. */
export function createScanner(file: string): { reader: Reader; close(): Promise<void> } {
  const threads = new Set<ScanThread>()
  let isClosed = false

  function leastBusy(): ScanThread {
    const open = [...threads].filter(({ isOpen }) => isOpen).sort((a, b) => a.load - b.load)
    if (open[0] && (open[0].load === 0 || open.length >= MAX_THREADS)) return open[0]
    const thread = new ScanThread(file)
    threads.add(thread)
    void thread.ended.then(() => threads.delete(thread))
    return thread
  }

  async function select(sql: string, values: unknown[]): Promise<{ rows: unknown[] }> {
    if (isClosed) throw shuttingDown()
    return { rows: await leastBusy().ask({ sql, values: values.map(bindable) }) }
  }

  const dialect = new SQLiteAsyncDialect()
  const orm = new BaseSQLiteDatabase('async', dialect, new Session(select, dialect, undefined), undefined)
  return {
    reader: { orm, tables, locking: (select) => select },
    async close() {
      isClosed = true
      for (const thread of threads) thread.close()
      await Promise.all([...threads].map(({ ended }) => ended))
    },
  }
}
