import { BetterSQLiteSession } from 'drizzle-orm/better-sqlite3/session'
import { BaseSQLiteDatabase, SQLiteSyncDialect } from 'drizzle-orm/sqlite-core'
import type { Connection } from './driver'

/** Drizzle's own `drizzle()` imports better-sqlite3 12, which is not installed where it cannot be built. */
export function drizzleOn(connection: Connection): BaseSQLiteDatabase<'sync', unknown> {
  const dialect = new SQLiteSyncDialect()
  const session = new BetterSQLiteSession<Record<string, never>, Record<string, never>>(
    connection,
    dialect,
    undefined,
  )
  return new BaseSQLiteDatabase('sync', dialect, session, undefined)
}
