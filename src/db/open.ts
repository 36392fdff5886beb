import { CannotStart } from '@/model/errors'
import type { Database, OpenOptions } from './database'
import { openSqlite } from './sqlite/open'

/** Opens and migrates the database at a SQLite path or a `postgres://` URL. */
export async function openDatabase(url: string, options: OpenOptions = {}): Promise<Database> {
  if (dialectOf(url) === 'sqlite') return openSqlite(url, options)
  const { openPostgres } = await import('./postgres/open')
  return openPostgres(url, options)
}

export function dialectOf(url: string): Database['dialect'] {
  if (/^postgres(ql)?:\/\//i.test(url)) return 'postgres'
  // Only the scheme is repeated, because the rest may hold a password.
  const unknown = /^(?:[a-z][a-z\d+.:-]+:\/\/|file:|sqlite:|postgres(?:ql)?:|:memory:$)/i.exec(url)?.[0]
  if (unknown === undefined && url.trim() !== '') return 'sqlite'
  throw new CannotStart(
    `A database is the path of a SQLite file or a postgres:// URL, and "${unknown ?? ''}" is neither.`,
  )
}
