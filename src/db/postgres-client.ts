import pg from 'pg'
import { CannotStart } from '@/model/errors'
import { reasonOf } from './failures'
import { explain, unreachable } from './postgres-errors'

const CONNECT_PATIENCE_MS = 3000

/** A connection whose loss fails its queries with `Unavailable`, and never the process. */
export class Client extends pg.Client {
  lost = false
  private last: Promise<unknown> = Promise.resolve()

  constructor({ connectionString }: pg.ClientConfig = {}) {
    super({
      connectionString,
      connectionTimeoutMillis: CONNECT_PATIENCE_MS,
      fallback_application_name: 'tickbox',
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    })
    this.on('error', () => {
      this.lost = true
    })
  }

  /** Runs a query once the one before it has ended. */
  ask(query: string | pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
    const answer = this.last
      .then(() => this.query(query, values))
      .catch((error) => {
        if (error instanceof pg.DatabaseError && error.severity === 'FATAL') this.lost = true
        throw this.lost ? unreachable(explain(error)) : explain(error)
      })
    this.last = answer.catch(() => {})
    return answer
  }

  /** Hangs up without the goodbye that a silent server would never answer. */
  sever(): void {
    this.connection.stream.destroy()
  }
}

/** The server's address without its password. */
export function locationOf(url: string): string {
  try {
    const { user, host, port, database } = new Client({ connectionString: url })
    return `postgres://${user ? `${user}@` : ''}${host}:${port}/${database ?? ''}`
  } catch (error) {
    throw new CannotStart(
      `The PostgreSQL URL cannot be used (${reasonOf(error)}): write it as postgres://user:password@host:port/database.`,
    )
  }
}
