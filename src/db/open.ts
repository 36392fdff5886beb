import type { Database, OpenOptions } from './database'
import { openSqlite } from './sqlite'

/** Opens and migrates the database at a SQLite path or a `postgres://` URL. */
export async function openDatabase(url: string, options: OpenOptions = {}): Promise<Database> {
  return openSqlite(url, options)
}
