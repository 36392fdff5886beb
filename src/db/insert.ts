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
  const one = insertStatement(name, 1, key)
  const many = insertStatement(name, MANY, key)

  return async (tx, rows) => {
    for (const chunk of inChunks(rows, MANY)) {
      const fields = Object.keys(getTableColumns(tx.tables[name]))
      if (chunk.length === MANY) await many(tx, numbered(chunk, fields))
      else for (const row of chunk) await one(tx, numbered([row], fields))
    }
  }
}

function insertStatement(name: keyof Tables, count: number, key?: PropertyKey): Statement<unknown> {
  return statement((orm, tables) => {
    // Drizzle's types cannot follow a table that is chosen by name, and any one of them will do for it.
    const table = tables[name] as Tables['meta']
    const columns = Object.entries(getTableColumns(table))
    let blank = 0
    const blanks = (): Record<'key' | 'value', SQL> => {
      const entries = columns.map(([field]) => [field, param(`${blank++}`)])
      return Object.fromEntries(entries)
    }

    const insert = orm.insert(table).values(Array.from({ length: count }, blanks))
    const target = columns.find(([field]) => field === key)
    if (!target) return insert
    const set = columns
      .filter(([field]) => field !== key)
      .map(([field, column]) => [field, sql.raw(`excluded."${column.name}"`)])
    return insert.onConflictDoUpdate({ target: target[1], set: Object.fromEntries(set) })
  })
}

/** The blanks go by number, which spares making a name for each of thousands of values. */
function numbered(rows: Record<string, unknown>[], fields: string[]): Record<number, unknown> {
  const values: Record<number, unknown> = {}
  let blank = 0
  for (const row of rows) {
    for (const field of fields) values[blank++] = row[field]
  }
  return values
}

/** Both databases cap the parameters of one query. */
export function* inChunks<Item>(items: Item[], size = 500): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
}
