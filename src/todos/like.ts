import { type Column, type SQL, sql } from 'drizzle-orm'

/** The LIKE pattern for a text that holds this one, with `%` and `_` as plain characters. */
export const holding = (text: string): string => `%${text.replace(/[!%_]/g, '!$&')}%`

export const contains = (column: Column, pattern: SQL | string): SQL =>
  sql`${column} like ${pattern} escape '!'`
