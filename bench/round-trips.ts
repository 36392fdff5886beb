import { once } from 'node:events'
import { type AddressInfo, connect, createServer } from 'node:net'

const TRIES = 11

export interface RoundTripCounter {
  /** The database's address by way of the counter. */
  url: string
  /** The fewest in several tries, since new connections and heartbeats add some now and then. */
  count(work: () => Promise<unknown>): Promise<number>
  close(): void
}

/** A loopback proxy in front of PostgreSQL. A round trip begins whenever a client speaks after an answer. */
export async function roundTripCounter(databaseUrl: string): Promise<RoundTripCounter> {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port || 5432), noDelay: true }
  let trips = 0

  const server = createServer({ noDelay: true }, (client) => {
    const database = connect(target)
    let isAnswered = true
    client.on('data', () => {
      if (isAnswered) trips++
      isAnswered = false
    })
    database.on('data', () => {
      isAnswered = true
    })
    client.on('error', () => database.destroy())
    database.on('error', () => client.destroy())
    client.pipe(database).pipe(client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  // Only a server on a Unix socket has any other kind of address.
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`

  return {
    url: url.href,
    async count(work) {
      const counts: number[] = []
      while (counts.length < TRIES) {
        trips = 0
        await work()
        counts.push(trips)
      }
      return Math.min(...counts)
    },
    close: () => server.close(),
  }
}
