import { NodePgDatabase, NodePgSession } from 'drizzle-orm/node-postgres'
import { PgDialect, type PgSelect } from 'drizzle-orm/pg-core'
import pg from 'pg'
import type { Reader } from '../database'
import * as tables from '../schema.postgres'

type Ask = (query: pg.QueryConfig, values: unknown[]) => Promise<Pick<pg.QueryResult, 'rows'>>
type NoRelations = Record<string, never>

/** `pg` gives counts and sums as strings, where SQLite gives numbers. */
const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, Number)
types.setTypeParser(pg.types.builtins.NUMERIC, Number)

/** Lets errors through as they are. Drizzle would wrap each in one that spells out the query's values. */
class Session extends NodePgSession<NoRelations, NoRelations> {
  override prepareQuery: NodePgSession<NoRelations, NoRelations>['prepareQuery'] = (...query) =>
    Object.assign(super.prepareQuery(...query), {
      queryWithCache: (_sql: string, _values: unknown[], run: () => Promise<unknown>) => run(),
    })
}

export function postgresReader(ask: Ask): Reader {
  const query: Ask = (config, values) => ask({ ...config, types }, values)
  const dialect = new PgDialect()
  // Drizzle needs no more of a connection than `query`.
  const session = new Session({ query } as pg.Client, dialect, undefined)
  const reader = {
    orm: new NodePgDatabase(dialect, session, undefined),
    tables,
    locking: (select: PgSelect, options?: { skipLocked: true }) => select.for('no key update', options),
  }
  // Queries are written once, against SQLite's types. The two builders and schemas have the same shape.
  return reader as unknown as Reader
}
