import { randomUUID } from 'node:crypto'
import { type Placeholder, type SQL, sql } from 'drizzle-orm'
import type { Orm, Reader, Tables } from './database'

type Values = Record<string, unknown>

interface Prepared<Result> {
  execute(values: Values): Promise<Result>
}

interface Preparable<Result> {
  prepare(name?: string): Prepared<Result>
}

export type Statement<Result> = (reader: Reader, values?: Values) => Promise<Result>

/** A query that is built and prepared once for each connection. `param` marks its blanks. */
export function statement<Result>(
  build: (orm: Orm, tables: Tables, reader: Reader) => Preparable<Result>,
): Statement<Result> {
  // A counter could give two queries one name, where this module is loaded twice or a pooler shares connections.
  const name = `tickbox_${randomUUID()}`
  const prepared = new WeakMap<Reader, Prepared<Result>>()

  return async (reader, values = {}) => {
    let query = prepared.get(reader)
    if (!query) {
      query = build(reader.orm, reader.tables, reader).prepare(name)
      prepared.set(reader, query)
    }
    return await query.execute(values)
  }
}

// Drizzle's types want SQL in `set` and a placeholder in `limit`, though both take either.
export const param = (name: string): SQL & Placeholder => sql`${sql.placeholder(name)}` as SQL & Placeholder

/** SQLite prepares a statement again on every run if its limit is a bare parameter. */
export const limitParam = (name: string): Placeholder => sql`${param(name)} + 0` as SQL & Placeholder
