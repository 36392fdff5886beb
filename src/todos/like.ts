import { type Column, type SQL, sql } from 'drizzle-orm'

const escaped = (text: string): string => text.replace(/[!%_]/g, '!$&')

/** The LIKE pattern for a text that holds this one, with `%` and `_` as plain characters. */
export const holding = (text: string): string => `%${escaped(text)}%`

/** Each `%` takes the database a level deeper into its stack. */
const MAX_GAPS = 24

/** The pattern for a text that holds the first characters of this one in order, with anything between them. */
export function holdingInOrder(text: string): string {
  return `%${[...text].slice(0, MAX_GAPS).map(escaped).join('%')}%`
}

export const contains = (column: Column | SQL, pattern: SQL | string): SQL =>
  sql`${column} like ${pattern} escape '!'`
