import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { getTableName } from 'drizzle-orm'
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

/** For a test that leaves the schema alone. Emptying a PostgreSQL database is much quicker than making one. */
export async function emptyDatabaseUrl(): Promise<FreshDatabase> {
  if (!onPostgres) return freshSqliteUrl()
  const url = emptied.pop() ?? (await freshPostgresUrl()).url
  return {
    url,
    async drop() {
      await askPostgres(url, `truncate ${tablesParentsFirst().map(getTableName)}`)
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
