import pg from 'pg'
import { shuttingDown } from '../failures'
import { Client } from './client'
import { type Endpoint, mayBeAboutTls } from './endpoint'
import { unreachable } from './errors'
import { SESSION_SETTINGS } from './session'

const MAX_CONNECTIONS = 8
const TURN_PATIENCE_MS = 15_000
const IDLE_MS = 60_000

export class Pool {
  private readonly pool: pg.Pool
  private readonly clients = new Set<Client>()
  private readonly underWay = new Set<Promise<unknown>>()
  private closed: Promise<void> | undefined

  constructor(private readonly endpoint: Endpoint) {
    this.pool = new pg.Pool({
      Client: class extends Client {
        constructor() {
          super(endpoint.config)
        }
      },
      max: MAX_CONNECTIONS,
      connectionTimeoutMillis: TURN_PATIENCE_MS,
      idleTimeoutMillis: IDLE_MS,
    })
    // The pool has already dropped the idle connection that it reports here.
    this.pool.on('error', () => {})
    this.pool.on('connect', (client) => {
      this.clients.add(ours(client))
      client.once('end', () => this.clients.delete(ours(client)))
    })
  }

  async use<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    if (this.closed) throw shuttingDown()
    const result = this.lend(work)
    this.underWay.add(result)
    try {
      return await result
    } finally {
      this.underWay.delete(result)
    }
  }

  /** Fails every query that is waiting on a server gone silent. */
  sever(): void {
    for (const client of this.clients) client.sever()
  }

  close(): Promise<void> {
    // Ending the pool at once would leave those who wait for a connection waiting for ever.
    this.closed ??= Promise.allSettled(this.underWay).then(() => this.pool.end())
    return this.closed
  }

  private async lend<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const client = await this.borrow().catch((error) => {
      throw unreachable(error)
    })
    try {
      await ours(client).setUp(SESSION_SETTINGS)
      return await work(ours(client))
    } finally {
      client.release(ours(client).lost)
    }
  }

  private async borrow(): Promise<pg.PoolClient> {
    try {
      return await this.pool.connect()
    } catch (error) {
      if (!mayBeAboutTls(error)) throw error
      // The server may have changed its rules since the last connection found a way in.
      await (await this.endpoint.connect()).end()
      return this.pool.connect()
    }
  }
}

// pg's types forget which class the pool was given.
const ours = (client: pg.ClientBase): Client => client as Client
