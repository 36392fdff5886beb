import { resolve } from 'node:path'
import type { Database } from '../database'
import { cannot } from '../failures'
import type { Contents } from '../migrations'
import { dialectOf } from '../open'
import { Sqlite } from '../sqlite/driver'
import { contentsOf, openSnapshot } from '../sqlite/file'
import { bindable } from '../sqlite/reader'

export type Row = unknown[]
type Role = 'source' | 'target'

/** One end of a copy: a connection inside one transaction. Closing it before the commit undoes everything. */
export interface CopyEndpoint {
  dialect: Database['dialect']
  location: string
  contents(): Promise<Contents>
  count(table: string): Promise<number>
  read(select: string, size: number): AsyncIterable<Row[]>
  /** `insert` stops after the word `values`. */
  write(insert: string, rows: Row[]): Promise<void>
  run(statement: string): Promise<void>
  commit(): Promise<void>
  close(): Promise<void>
}

export async function openEndpoint(url: string, role: Role): Promise<CopyEndpoint> {
  try {
    return await (dialectOf(url) === 'sqlite' ? sqliteEnd(resolve(url), role) : postgresEnd(url, role))
  } catch (error) {
    throw cannot(`open the ${role} database`, error)
  }
}

function sqliteEnd(file: string, role: Role): CopyEndpoint {
  const connection = role === 'source' ? openSnapshot(file) : new Sqlite(file, { fileMustExist: true })
  try {
    if (role === 'target') connection.exec('pragma synchronous = full; begin immediate')
  } catch (error) {
    connection.close()
    throw error
  }

  return {
    dialect: 'sqlite',
    location: file,
    contents: async () => contentsOf(connection),
    count: async (table) => Number(connection.prepare(`select count(*) from "${table}"`).pluck().get()),
    async *read(select, size) {
      const rows: Row[] = []
      for (const row of connection.prepare<[], Row>(select).raw().iterate()) {
        if (rows.push(row) === size) yield rows.splice(0)
      }
      if (rows.length > 0) yield rows
    },
    async write(insert, rows) {
      const statement = connection.prepare(`${insert} (${rows[0]?.map(() => '?')})`)
      for (const row of rows) statement.run(row.map(bindable))
    },
    run: async (statement) => void connection.exec(statement),
    commit: async () => void connection.exec('commit'),
    close: async () => void connection.close(),
  }
}

async function postgresEnd(url: string, role: Role): Promise<CopyEndpoint> {
  const { Endpoint } = await import('../postgres/endpoint')
  const migrate = await import('../postgres/migrate')
  const { lockQuery } = await import('../postgres/transaction')
  const endpoint = new Endpoint(url)
  const { location } = endpoint
  const client = await endpoint.connect().catch((error) => {
    throw cannot(`open the database ${location}`, error)
  })
  try {
    await client.ask(`begin isolation level ${role === 'source' ? 'repeatable read' : 'read committed'}`)
    // Keeps out a second copy, and any server that starts meanwhile and would make its first user.
    if (role === 'target') await client.ask(lockQuery('migrations'))
  } catch (error) {
    await client.end()
    throw cannot(`open the database ${location}`, error)
  }

  return {
    dialect: 'postgres',
    location,
    contents: () => migrate.contentsOf(client),
    count: async (table) => Number((await client.ask(`select count(*) from "${table}"`)).rows[0].count),
    async *read(select, size) {
      await client.ask(`declare copied no scroll cursor for ${select}`)
      const next = { text: `fetch ${size} from copied`, rowMode: 'array' }
      for (let batch = await client.ask(next); batch.rows.length > 0; batch = await client.ask(next)) {
        yield batch.rows
      }
      await client.ask('close copied')
    },
    async write(insert, rows) {
      let blanks = 0
      const tuples = rows.map((row) => `(${row.map(() => `$${++blanks}`)})`)
      await client.ask(`${insert} ${tuples}`, rows.flat())
    },
    run: async (statement) => void (await client.ask(statement)),
    commit: async () => void (await client.ask('commit')),
    close: () => client.end(),
  }
}
