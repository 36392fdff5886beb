import { CannotStart } from '@/model/errors'
import type { OpenOptions } from '../database'
import { reasonOf } from '../failures'
import {
  type Contents,
  LEDGER,
  type Migration,
  migrationFailed,
  pendingMigrations,
  stepsOf,
  UPGRADED,
} from '../migrations'
import type { Client } from './client'
import type { Endpoint } from './endpoint'
import { lockQuery } from './transaction'

/** Tables that an extension brought do not make a database someone else's. */
const TABLES = `select relname as name from pg_class
  where relkind in ('r', 'p')
    and relnamespace = (select oid from pg_namespace where nspname = current_schema())
    and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')`

/** Applies what is pending, all or nothing: after a failure, closing the connection rolls it back. */
export async function migratePostgres(
  endpoint: Endpoint,
  known: Migration[],
  options: OpenOptions = {},
): Promise<void> {
  const client = await endpoint.connect()
  try {
    await requireUnicode(client, endpoint.location)
    await applyPending(client, known, endpoint.location, options)
  } finally {
    await client.end()
  }
}

async function applyPending(
  client: Client,
  known: Migration[],
  location: string,
  { onNotice }: OpenOptions,
): Promise<void> {
  await client.ask('begin isolation level read committed')
  await client.ask(lockQuery('migrations'))
  const contents = await contentsOf(client)
  const pending = pendingMigrations(known, contents, location)
  if (contents.tables.length === 0) await client.ask(`create table ${LEDGER} (name text primary key)`)
  const report = pending.length > 0 && contents.applied.length > 0 ? onNotice : undefined
  for (const migration of pending) {
    for (const { sql, progress } of stepsOf(migration)) {
      report?.(progress)
      await client.ask(sql).catch((error) => {
        throw migrationFailed(location, migration.name, reasonOf(error))
      })
    }
    await client.ask(`insert into ${LEDGER} (name) values ($1)`, [migration.name])
  }
  await client.ask('commit')
  report?.(UPGRADED)
}

export async function contentsOf(client: Client): Promise<Contents> {
  const names = async (query: string): Promise<string[]> =>
    (await client.ask(query)).rows.map((row) => row.name)
  const tables = await names(TABLES)
  return { tables, applied: tables.includes(LEDGER) ? await names(`select name from ${LEDGER}`) : [] }
}

async function requireUnicode(client: Client, location: string): Promise<void> {
  const encoding = (await client.ask('show server_encoding')).rows[0].server_encoding
  // SQL_ASCII stores whatever bytes it is given.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return
  throw new CannotStart(`${location} is encoded as ${encoding}, and Tickbox needs a UTF8 database.`)
}
