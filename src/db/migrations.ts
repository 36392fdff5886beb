import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CannotStart } from '@/model/errors'
import { packagePath } from '@/package-root'
import type { Database } from './database'

/** The table that names the migrations a database has had. Having it is what makes a database ours. */
export const LEDGER = 'tickbox_migrations'

export interface Migration {
  name: string
  sql: string
}

/** What a database holds before Tickbox touches it. */
export interface Contents {
  tables: string[]
  applied: string[]
}

export function readMigrations(dialect: Database['dialect']): Migration[] {
  const folder = packagePath(`drizzle/${dialect}`)
  return readdirSync(folder)
    .filter((file) => file.endsWith('.sql'))
    .sort()
    .map((file) => ({ name: file.replace(/\.sql$/, ''), sql: readFileSync(join(folder, file), 'utf8') }))
}

/** Goes by name. Drizzle's own migrator goes by timestamp, and skips a migration that was merged late. */
export function pendingMigrations(known: Migration[], contents: Contents, location: string): Migration[] {
  const { tables, applied } = contents
  if (tables.length > 0 && !tables.includes(LEDGER)) throw notOurs(location)
  if (applied.some((name) => !known.some((migration) => migration.name === name))) {
    throw new CannotStart(`${location} was written by a newer release of Tickbox, so upgrade to use it.`)
  }
  return known.filter((migration) => !applied.includes(migration.name))
}

export interface MigrationStep {
  sql: string
  /** What the operator is told before it runs. */
  progress: string
}

/** A migration's statements, which Drizzle separates with a marker. */
export function stepsOf({ name, sql }: Migration): MigrationStep[] {
  const statements = sql.split('--> statement-breakpoint')
  return statements.map((statement, index) => {
    const opening = /^.*?["`]\w+["`]/.exec(statement.trim())?.[0].replace(/["`]/g, '') ?? 'SQL'
    const progress = `Upgrading to ${name}, step ${index + 1} of ${statements.length}: ${opening}.`
    return { sql: statement, progress }
  })
}

export const UPGRADED = 'Upgraded the database.'

export const notOurs = (location: string): CannotStart =>
  new CannotStart(`${location} is not a Tickbox database, so it was left as it is.`)

export const noDatabase = (location: string): CannotStart =>
  new CannotStart(`There is no Tickbox database at ${location}.`)

export const migrationFailed = (location: string, name: string, reason: string): CannotStart =>
  new CannotStart(`Migration ${name} failed (${reason}), so ${location} was left as it was.`)
