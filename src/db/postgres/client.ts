import pg from 'pg'
import { explain, unreachable } from './errors'

const CONNECT_PATIENCE_MS = 3000
const SET_UP_PATIENCE_MS = 10_000

/** A connection whose loss fails its queries with `Unavailable`, and never the process. */
export class Client extends pg.Client {
  lost = false
  private settings: Promise<void> | undefined

  constructor({ connectionString, ssl }: pg.ClientConfig = {}) {
    super({
      connectionString,
      ssl,
      pipeline: true,
      connectionTimeoutMillis: CONNECT_PATIENCE_MS,
      fallback_application_name: 'tickbox',
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    })
    this.on('error', () => {
      this.lost = true
    })
  }

  /** Applies a session's settings, the first time only. A connection that cannot take them is closed. */
  setUp(statements: string): Promise<void> {
    this.settings ??= this.apply(statements)
    return this.settings
  }

  /** Queries run in the order that they are asked. Those asked in one turn travel together. */
  async ask(query: string | pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
    const { stream } = this.connection
    stream.cork()
    process.nextTick(() => stream.uncork())
    try {
      return await this.query(query, values)
    } catch (error) {
      if (error instanceof pg.DatabaseError && error.severity === 'FATAL') this.lost = true
      throw this.lost ? unreachable(explain(error)) : explain(error)
    }
  }

  /** Hangs up without the goodbye that a silent server would never answer. */
  sever(): void {
    this.connection.stream.destroy()
  }

  private async apply(statements: string): Promise<void> {
    const patience = setTimeout(() => this.sever(), SET_UP_PATIENCE_MS)
    try {
      await this.ask(statements)
    } catch (error) {
      this.lost = true
      this.sever()
      throw error
    } finally {
      clearTimeout(patience)
    }
  }
}
