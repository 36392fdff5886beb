import type { Database, OpenOptions } from '../database'
import { cannot } from '../failures'
import { createListeners } from '../listeners'
import { type Migration, readMigrations } from '../migrations'
import { Endpoint } from './endpoint'
import { Listener } from './listener'
import { migratePostgres } from './migrate'
import { Pool } from './pool'
import { postgresReader } from './reader'
import { writeOn } from './write'

export async function openPostgres(
  url: string,
  options: OpenOptions = {},
  migrations: Migration[] = readMigrations('postgres'),
): Promise<Database> {
  const endpoint = new Endpoint(url)
  const { location } = endpoint
  const listeners = createListeners(options)
  // Two pools, so that writes waiting for a lock cannot take the connections that reads need.
  const readers = new Pool(endpoint)
  const writers = new Pool(endpoint)
  const listener = new Listener(endpoint, {
    onEvent: listeners.tell,
    onNotice: (message) => options.onNotice?.(message),
    onSilence() {
      readers.sever()
      writers.sever()
    },
  })

  try {
    await migratePostgres(endpoint, migrations, options)
    await listener.connect()
  } catch (error) {
    throw cannot(`open the database ${location}`, error)
  }

  const read = postgresReader((query, values) => readers.use((client) => client.ask(query, values)))
  return {
    dialect: 'postgres',
    location,
    read,
    scan: () => read,
    async write(job) {
      const { result, published } = await writers.use((client) => writeOn(client, job))
      options.onCommit?.(1)
      // As on SQLite, this process's listeners hear of a change before its author is answered.
      if (published) await listener.catchUp()
      return result
    },
    revision: () => undefined,
    listen: listeners.listen,
    async close() {
      await writers.close()
      await readers.close()
      await listener.close()
    },
  }
}
