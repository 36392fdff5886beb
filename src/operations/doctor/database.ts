import { accessSync, constants, existsSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Database, Reader } from '@/db/database'
import { cannot } from '@/db/failures'
import { type Contents, noDatabase, pendingMigrations, readMigrations } from '@/db/migrations'
import { dialectOf } from '@/db/open'
import { isSound } from '@/db/sqlite/check'
import { contentsOf, openSnapshot } from '@/db/sqlite/file'
import { sqliteReader } from '@/db/sqlite/reader'
import { type Finding, ok, problem, warning } from './finding'
import { wrongCounts } from './recount'

const RESTORE = 'Export what still opens, stop Tickbox, and run tickbox restore with the last good backup.'

const missing = (location: string): Finding =>
  problem(`${noDatabase(location).message} Check DATABASE_URL, or start Tickbox to make one.`)

/** Reads one snapshot, so that a running server's writes cannot make the counts seem wrong. */
export async function* checkDatabase(url: string): AsyncGenerator<Finding> {
  yield* dialectOf(url) === 'sqlite' ? checkSqlite(resolve(url)) : checkPostgres(url)
}

async function* checkSqlite(file: string): AsyncGenerator<Finding> {
  if (!existsSync(file) || statSync(file).size === 0) return yield missing(file)
  for (const path of [file, dirname(file)].filter((path) => !isWritable(path))) {
    yield problem(`This user cannot write to ${path}. Run this as Tickbox's user, or give it to that user.`)
  }
  if (!isSound(file)) return yield problem(`${file} is damaged. ${RESTORE}`)
  yield ok(`${file} passes SQLite's integrity check.`)

  const snapshot = openSnapshot(file)
  try {
    const orphan = snapshot.prepare<[], { table: string }>('pragma foreign_key_check').get()
    if (orphan) yield problem(`Rows in ${orphan.table} belong to something that is gone. ${RESTORE}`)
    const reader = sqliteReader(snapshot, () => {})
    yield* checkContents({ dialect: 'sqlite', location: file }, contentsOf(snapshot), reader)
  } finally {
    snapshot.close()
  }
}

async function* checkPostgres(url: string): AsyncGenerator<Finding> {
  const { Endpoint } = await import('@/db/postgres/endpoint')
  const migrate = await import('@/db/postgres/migrate')
  const { postgresReader } = await import('@/db/postgres/reader')
  const endpoint = new Endpoint(url)
  const { location } = endpoint
  const client = await endpoint.connect().catch((error) => cannot(`reach ${location}`, error))
  if (client instanceof Error) {
    return yield problem(`${client.message} Check DATABASE_URL, and that PostgreSQL is running.`)
  }
  try {
    await client.ask('begin isolation level repeatable read, read only')
    const contents = await migrate.contentsOf(client)
    if (contents.tables.length === 0) return yield missing(location)
    yield ok(`${location} answers.`)
    const reader = postgresReader((query, values) => client.ask(query, values))
    yield* checkContents({ dialect: 'postgres', location }, contents, reader)
  } finally {
    await client.end()
  }
}

async function* checkContents(
  { dialect, location }: Pick<Database, 'dialect' | 'location'>,
  contents: Contents,
  reader: Reader,
): AsyncGenerator<Finding> {
  if (pendingMigrations(readMigrations(dialect), contents, location).length > 0) {
    const advice = dialect === 'sqlite' ? 'Have twice its size free.' : 'Take a dump first.'
    return yield warning(`It is from an earlier release, and the next start upgrades it. ${advice}`)
  }
  yield ok('It has every migration.')

  const wrong = await wrongCounts(reader)
  if (wrong.length === 0) return yield ok('The stored counts match a recount.')
  yield problem(
    `The stored counts of ${wrong.join(', ')} differ from a recount, as after an edit by hand. Undo that edit, or restore a backup from before it.`,
  )
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    return true
  } catch {
    return false
  }
}
