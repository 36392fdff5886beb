import { readdirSync, readFileSync } from 'node:fs'
import * as kit from 'drizzle-kit/api'
import { type Column, getTableColumns, type SQL } from 'drizzle-orm'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { expect, test } from 'vitest'
import { readMigrations } from '@/db/migrations'
import * as postgresSchema from '@/db/schema.postgres'
import * as sqliteSchema from '@/db/schema.sqlite'
import { packagePath } from '@/package-root'

const KINDS: Record<string, string> = {
  'text COLLATE "C"': 'text',
  'double precision': 'real',
  bigint: 'integer',
  integer: 'integer',
  boolean: 'boolean',
  bytea: 'blob',
}

const sqliteKind = (column: Column) => (column.dataType === 'boolean' ? 'boolean' : column.getSQLType())
const postgresKind = (column: Column) => KINDS[column.getSQLType()]
const textOf = (sql: SQL) => new pg.PgDialect().sqlToQuery(sql).sql
const namesOf = (columns: object[]) =>
  columns.map((each) => ('name' in each ? each.name : textOf(each as SQL)))

function shapeOf(table: pg.PgTable | sqlite.SQLiteTable) {
  const onPostgres = table instanceof pg.PgTable
  const config = onPostgres ? pg.getTableConfig(table) : sqlite.getTableConfig(table)
  return {
    name: config.name,
    columns: Object.entries<Column>(getTableColumns(table)).map(([field, column]) => ({
      field,
      kind: onPostgres ? postgresKind(column) : sqliteKind(column),
      rules: [column.name, column.notNull, column.primary, column.isUnique, column.default],
    })),
    primaryKeys: config.primaryKeys.map((key) => namesOf(key.columns)),
    uniques: config.uniqueConstraints.map((key) => namesOf(key.columns)),
    checks: config.checks.map((check) => textOf(check.value)),
    foreignKeys: config.foreignKeys.map((key) => [key.getName(), key.onDelete ?? 'no action']),
    indexes: config.indexes.map(({ config: { name, unique, columns, where } }) => ({
      name,
      unique,
      columns: namesOf(columns),
      where: where && textOf(where),
    })),
  }
}

const shapesOf = (schema: Record<string, pg.PgTable | sqlite.SQLiteTable>) =>
  Object.fromEntries(Object.entries(schema).map(([name, table]) => [name, shapeOf(table)]))

test('both databases have the same tables, columns, keys and indexes', () => {
  const onPostgres = shapesOf(postgresSchema)
  // The one difference, which the PostgreSQL schema explains.
  onPostgres.todos.indexes.find(({ name }) => name === 'todos_by_due')?.columns.push('search')
  expect(onPostgres).toEqual(shapesOf(sqliteSchema))
})

test('both databases have the same migrations', () => {
  const names = (dialect: 'sqlite' | 'postgres') => readMigrations(dialect).map(({ name }) => name)
  expect(names('postgres')).toEqual(names('sqlite'))
})

test.each(['sqlite', 'postgres'])('the %s migrations are up to date with the schema', async (dialect) => {
  const folder = packagePath(`drizzle/${dialect}/meta`)
  const last = readdirSync(folder)
    .filter((file) => file.endsWith('_snapshot.json'))
    .sort()
    .at(-1)
  const stored = JSON.parse(readFileSync(`${folder}/${last}`, 'utf8'))
  const current = await (dialect === 'sqlite'
    ? kit.generateSQLiteDrizzleJson(sqliteSchema)
    : kit.generateDrizzleJson(postgresSchema))
  expect(JSON.parse(JSON.stringify(current.tables))).toEqual(stored.tables)
})
