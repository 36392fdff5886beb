import { getTableColumns, type SQL, sql } from 'drizzle-orm'
import type { Tables, Transaction } from './database'
import { param, type Statement, statement } from './statement'

const MANY = 100

type Insert<Name extends keyof Tables> = (
  tx: Transaction,
  rows: Tables[Name]['$inferSelect'][],
) => Promise<void>

/** Inserts whole rows through prepared statements, many at a time. With `key`, a row replaces the one that has it. */
export function inserter<Name extends keyof Tables>(
  name: Name,
  key?: keyof Tables[Name]['$inferSelect'],
): Insert<Name> {
  const one = insertStatement(name, [''], key)
  const many = insertStatement(
    name,
    Array.from({ length: MANY }, (_, index) => `${index}`),
    key,
  )

  return async (tx, rows) => {
    for (const chunk of inChunks(rows, MANY)) {
      if (chunk.length === MANY) await many(tx, numbered(chunk))
      else for (const row of chunk) await one(tx, row)
    }
  }
}

function insertStatement(name: keyof Tables, suffixes: string[], key?: PropertyKey): Statement<unknown> {
  return statement((orm, tables) => {
    // Drizzle's types cannot follow a table that is chosen by name, and any one of them will do for it.
    const table = tables[name] as Tables['meta']
    const columns = Object.entries(getTableColumns(table))
    const each = (value: (field: string, column: string) => SQL) =>
      Object.fromEntries(columns.map(([field, { name }]) => [field, value(field, name)])) as Record<
        'key' | 'value',
        SQL
      >

    const insert = orm.insert(table).values(suffixes.map((suffix) => each((field) => param(field + suffix))))
    const target = columns.find(([field]) => field === key)
    if (!target) return insert
    const set = Object.entries(each((_, column) => sql.raw(`excluded."${column}"`))).filter(
      ([field]) => field !== key,
    )
    return insert.onConflictDoUpdate({ target: target[1], set: Object.fromEntries(set) })
  })
}

function numbered(rows: object[]): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  for (const [index, row] of rows.entries()) {
    for (const [field, value] of Object.entries(row)) values[field + index] = value
  }
  return values
}

/** Both databases cap the parameters of one query. */
export function* inChunks<Item>(items: Item[], size = 500): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
}
