import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Config } from '@/config'
import type { Database } from '@/db/database'
import { cannot } from '@/db/failures'
import { LEDGER, noDatabase } from '@/db/migrations'
import { dialectOf } from '@/db/open'
import { withDatabase } from './command'

/** For a command that would find nothing in a new database, which a mistyped address would make. */
export async function withExistingDatabase<Result>(
  config: Config,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const url = config.databaseUrl
  if (dialectOf(url) === 'postgres') await requireTables(url)
  else if (!existsSync(url) || statSync(url).size === 0) throw noDatabase(resolve(url))
  return withDatabase(config, work)
}

async function requireTables(url: string): Promise<void> {
  const { Endpoint } = await import('@/db/postgres/endpoint')
  const endpoint = new Endpoint(url)
  try {
    const client = await endpoint.connect()
    const { rows } = await client
      .ask('select to_regclass($1) as ledger', [LEDGER])
      .finally(() => client.end())
    if (!rows[0]?.ledger) throw noDatabase(endpoint.location)
  } catch (error) {
    throw cannot(`open the database ${endpoint.location}`, error)
  }
}
