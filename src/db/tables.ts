import { getTableConfig, type SQLiteTable } from 'drizzle-orm/sqlite-core'
import * as schema from './schema.sqlite'

/** Every table, each after those that it refers to. */
export function tablesParentsFirst(): SQLiteTable[] {
  const seen = new Set<SQLiteTable>()

  function withParents(table: SQLiteTable): SQLiteTable[] {
    if (seen.has(table)) return []
    seen.add(table)
    const parents = getTableConfig(table).foreignKeys.map((key) => key.reference().foreignTable)
    return [...parents.flatMap(withParents), table]
  }

  return Object.values(schema).flatMap(withParents)
}
