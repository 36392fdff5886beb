import { randomUUID } from 'node:crypto'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { getTableName } from 'drizzle-orm'
import { openDatabase } from '@/db/open'
import { tablesParentsFirst } from '@/db/tables'

export interface FreshDatabase {
  url: string
  drop(): Promise<void>
}

const server = process.env.TEST_POSTGRES_URL ?? ''

export const onPostgres: boolean = server !== ''

/** A new, empty database: on the server at `TEST_POSTGRES_URL` if that is set, and otherwise SQLite. */
export async function freshDatabaseUrl(): Promise<FreshDatabase> {
  return onPostgres ? freshPostgresUrl() : freshSqliteUrl()
}

const emptied: string[] = []
let migratedFile: Buffer | undefined

/** For a test that leaves the schema alone, and need not wait for the migrations. */
export function emptyDatabaseUrl(): Promise<FreshDatabase> {
  return onPostgres ? emptiedPostgresUrl() : copiedSqliteUrl()
}

async function copiedSqliteUrl(): Promise<FreshDatabase> {
  const fresh = await freshSqliteUrl()
  if (migratedFile) {
    await writeFile(fresh.url, migratedFile, { mode: 0o600 })
  } else {
    await (await openDatabase(fresh.url)).close()
    migratedFile = await readFile(fresh.url)
  }
  return fresh
}

async function emptiedPostgresUrl(): Promise<FreshDatabase> {
  const url = emptied.pop() ?? (await freshPostgresUrl()).url
  return {
    url,
    async drop() {
      // Much quicker than `truncate` for a few rows. A replica checks no foreign keys.
      const deletions = tablesParentsFirst().map((table) => `delete from ${getTableName(table)}`)
      await askPostgres(url, ['set session_replication_role = replica', ...deletions].join(';'))
      emptied.push(url)
    },
  }
}

export async function freshSqliteUrl(): Promise<FreshDatabase> {
  const folder = await mkdtemp(join(tmpdir(), 'tickbox-test-'))
  return { url: join(folder, 'tickbox.db'), drop: () => rm(folder, { recursive: true, force: true }) }
}

export async function freshPostgresUrl(): Promise<FreshDatabase> {
  const name = `tickbox_test_${randomUUID().replaceAll('-', '')}`
  await askPostgres(server, `create database ${name}`)
  const url = new URL(server)
  url.pathname = name
  return {
    url: url.href,
    async drop() {
      await askPostgres(server, `drop database if exists ${name} with (force)`)
    },
  }
}

/** Runs one query on a connection of its own. */
export async function askPostgres(url: string, query: string): Promise<Record<string, unknown>[]> {
  const { default: pg } = await import('pg')
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(query)).rows
  } finally {
    await client.end()
  }
}
