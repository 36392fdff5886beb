import type pg from 'pg'
import { CannotStart } from '@/model/errors'
import { codeOf, reasonOf } from '../failures'
import { Client } from './client'
import { NO_TIME_LIMITS, SESSION_SETTINGS } from './session'
import { type Tls, tlsChoices, withoutTlsParameters } from './tls'

const NO_SERVER = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|ETIMEDOUT)$/
const NO_TLS = 'The server does not support SSL connections'

/** A database's address, and the way to reach it. Every connection starts here. */
export class Endpoint {
  /** The address without its password. */
  readonly location: string
  private readonly host: string
  private tls: Tls | undefined

  constructor(private readonly url: string) {
    try {
      const { user, host, port, database } = new Client(this.configWith({}))
      this.host = host
      this.location = `postgres://${user ? `${user}@` : ''}${host}:${port}/${database ?? ''}`
    } catch (error) {
      throw new CannotStart(
        `The PostgreSQL URL cannot be used (${reasonOf(error)}): write it as postgres://user:password@host:port/database.`,
      )
    }
  }

  /** The way that worked last, for a pool, which cannot try one after another. */
  get config(): pg.ClientConfig {
    if (this.tls === undefined) throw new Error('A pool was used before the first connection.')
    return this.configWith(this.tls)
  }

  /** Opens a connection of its own, with or without TLS as `sslmode` allows. */
  async connect(): Promise<Client> {
    const client = await this.negotiate()
    await client.setUp(NO_TIME_LIMITS + SESSION_SETTINGS)
    return client
  }

  private async negotiate(): Promise<Client> {
    const failures: unknown[] = []
    for (const tls of tlsChoices(this.url, this.host)) {
      const client = new Client(this.configWith(tls))
      try {
        await client.connect()
        this.tls = tls
        return client
      } catch (error) {
        client.sever()
        if (!mayBeAboutTls(error)) throw error
        failures.push(error)
      }
    }
    throw combined(failures)
  }

  private configWith(tls: Tls): pg.ClientConfig {
    // `pg` hides the key in the object that it is given, so each client gets its own.
    return { connectionString: withoutTlsParameters(this.url), ssl: tls && { ...tls } }
  }
}

/** Whether a server answered, so that asking it in another way could succeed. */
export const mayBeAboutTls = (error: unknown): boolean =>
  !NO_SERVER.test(codeOf(error)) && !/^timeout /.test(reasonOf(error))

/** Either try may hold the real reason, such as a wrong password. */
function combined(failures: unknown[]): unknown {
  const reasons = new Set(failures.map(reasonOf).filter((reason) => reason !== NO_TLS))
  return reasons.size === 0 ? failures[0] : new Error([...reasons].join('; '), { cause: failures.at(-1) })
}
