import { readFileSync } from 'node:fs'
import { Sqlite } from '@/db/sqlite/driver'
import { closing } from '@/db/sqlite/file'
import { askPostgres } from '../support/database'
import { type Dialect, newUrl } from './opening'

// A released format's SQL never changes. Its JSON is what the current release must find there.
export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

/** `alter` can point the addresses in it at servers that are running now. */
export async function stored(
  format: string,
  dialect: Dialect,
  alter = (sql: string) => sql,
): Promise<string> {
  const url = await newUrl(dialect)
  if (dialect === 'postgres') await askPostgres(url, alter(fixture(`${format}.postgres.sql`)))
  else closing(new Sqlite(url), (file) => file.exec(alter(fixture(`${format}.sql`))))
  return url
}

/** The databases order text differently, so each table is compared as a set. */
export const tablesIn = (json: string) =>
  JSON.parse(json, (_, value) =>
    Array.isArray(value) && typeof value[0] === 'object' ? new Set(value) : value,
  )

/** Only the tables and columns that a format has. Later ones add more. */
export function within(format: string, content: Record<string, object[]>): string {
  const tables = Object.entries(JSON.parse(format)).map(([table, [first = {}]]) => [
    table,
    content[table].map((row) =>
      Object.fromEntries(Object.keys(first).map((column) => [column, row[column]])),
    ),
  ])
  return JSON.stringify(Object.fromEntries(tables))
}
