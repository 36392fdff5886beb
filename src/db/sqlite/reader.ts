import type { Orm, Reader } from '../database'
import * as tables from '../schema.sqlite'
import type { Connection } from './driver'
import { explain } from './errors'
import { drizzleOn } from './orm'

/** SQLite has no booleans, and Drizzle converts only the values that it can tie to a column. */
export const bindable = (value: unknown): unknown => (typeof value === 'boolean' ? Number(value) : value)

/** Drizzle on one connection, with its failures explained. `check` runs before each query, and may refuse it. */
export function sqliteReader(connection: Connection, check: () => void): Reader {
  function attempt<Result>(query: () => Result): Result {
    check()
    try {
      return query()
    } catch (error) {
      throw explain(error)
    }
  }

  function prepare(sql: string): object {
    const statement = attempt(() => connection.prepare(sql))
    const guarded = {
      run: (...values: unknown[]) => attempt(() => statement.run(values.map(bindable))),
      get: (...values: unknown[]) => attempt(() => statement.get(values.map(bindable))),
      all: (...values: unknown[]) => attempt(() => statement.all(values.map(bindable))),
      raw() {
        statement.raw()
        return guarded
      },
    }
    return guarded
  }

  // Drizzle needs no more of a connection than this, and its synchronous queries can be awaited.
  const orm = drizzleOn({ prepare } as Connection) as unknown as Orm
  return { orm, tables, locking: (select) => select }
}
