import { type Column, getTableColumns, getTableName } from 'drizzle-orm'
import { getTableConfig, type SQLiteTable } from 'drizzle-orm/sqlite-core'
import type { Database, Reader, Tables, Transaction } from '@/db/database'
import * as sqliteSchema from '@/db/schema.sqlite'
import { tablesParentsFirst } from '@/db/tables'

type Row = Record<string, unknown>

const schema: Tables = { ...sqliteSchema }

export const HOUSEHOLD_TABLES = [
  'sections',
  'comments',
  'files',
  'file_parts',
  'attachments',
  'saved_searches',
]

function sample(column: Column, n: number): unknown {
  if (!column.notNull && n % 3 === 2) return null
  if (column.dataType === 'boolean') return n % 2 === 0
  if (column.dataType === 'buffer') return Buffer.from([0, 255, 92, n % 256])
  if (column.getSQLType() === 'real') return n + 1 / 3
  if (column.dataType === 'number') return column.name.endsWith('_at') ? 1_800_000_000_000 + n : n
  return `${column.name} ${n} 'é' \\ 牛奶 🥛`
}

/** The nth sample row of any table. It refers to the nth row of each of its parents. */
export function rowOf<Name extends keyof Tables>(name: Name, n: number): Tables[Name]['$inferInsert'] {
  const table: SQLiteTable = schema[name]
  const keys = getTableConfig(table).foreignKeys.map((key) => key.reference())
  const entries = Object.entries(getTableColumns(table)).map(([field, column]) => {
    const parent = keys.find((key) => key.columns[0]?.name === column.name)?.foreignColumns[0]
    return [field, sample(parent ?? column, n)]
  })
  return Object.fromEntries(entries)
}

const names = Object.keys(schema) as (keyof Tables)[]
const namesParentsFirst = tablesParentsFirst().flatMap((table) =>
  names.filter((name) => schema[name] === table),
)

export function fill(db: Database, count: number): Promise<void> {
  return db.write(async ({ orm, tables }) => {
    for (const name of namesParentsFirst) {
      await orm.insert(tables[name]).values(Array.from({ length: count }, (_, n) => rowOf(name, n)))
    }
  })
}

export async function everything({ read }: Database): Promise<Record<string, Row[]>> {
  const content: Record<string, Row[]> = {}
  for (const name of names) {
    const table = read.tables[name]
    const columns = Object.values(getTableColumns(table))
    content[getTableName(table)] = await read.orm
      .select()
      .from(table)
      .orderBy(...columns)
  }
  return content
}

export async function insertList({ orm, tables }: Transaction, id: string, name = id): Promise<void> {
  await orm.insert(tables.lists).values({ ...rowOf('lists', 0), id, name })
}

export const addList = (db: Database, id: string, name = id): Promise<void> =>
  db.write((tx) => insertList(tx, id, name))

export async function listIds({ orm, tables: { lists } }: Reader): Promise<string[]> {
  const rows = await orm.select({ id: lists.id }).from(lists).orderBy(lists.id)
  return rows.map((row) => row.id)
}
