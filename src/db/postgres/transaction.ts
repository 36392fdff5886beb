import pg from 'pg'
import type { ChangeEvent } from '@/model/change-event'
import type { Client } from './client'
import { CHANNEL } from './listener'

const NOTIFICATION_LIMIT_BYTES = 8000

// The timeouts keep a stuck or vanished process from holding up all the others.
const BEGIN = `begin isolation level read committed;
  set local lock_timeout = '10s';
  set local idle_in_transaction_session_timeout = '60s'`

export const lockQuery = (name: string): pg.QueryConfig => ({
  text: 'select pg_advisory_xact_lock(hashtextextended($1, 0))',
  values: [`tickbox:${name}`],
})

export const ended = (): Error => new Error('The transaction has already ended.')

/**
 * Saves round trips: BEGIN travels with the first select, and prepared writes that return nothing travel
 * with whatever follows them. If one of those fails, the server refuses all the rest, the commit included.
 */
export class OpenTransaction {
  readonly events: ChangeEvent[] = []
  /** The first failure of a query that was not waited for, which is the cause of any after it. */
  failure: unknown
  private readonly begun: Promise<unknown>
  private hasEnded = false

  constructor(private readonly client: Client) {
    this.begun = client.ask(BEGIN)
    this.noteFailureOf(this.begun)
  }

  async ask(query: pg.QueryConfig, values?: unknown[]): Promise<Pick<pg.QueryResult, 'rows'>> {
    // Had BEGIN failed, a write would be committed by itself.
    if (!query.text.startsWith('select')) await this.begun
    if (this.hasEnded) throw ended()
    const answer = this.client.ask(query, values)
    // Drizzle sets a row mode on every query that has columns to read.
    if (!query.name || 'rowMode' in query) return answer
    this.noteFailureOf(answer)
    return { rows: [] }
  }

  async commit(): Promise<void> {
    await this.begun
    this.hasEnded = true
    const calls = this.events.map((event) => `select pg_notify('${CHANNEL}', ${payloadOf(event)});`)
    // A bare COMMIT after an error rolls back and reports success. The select fails instead.
    await this.client.ask(`${calls.join('') || 'select;'} commit`)
  }

  async rollBack(): Promise<void> {
    this.hasEnded = true
    await this.client.ask('rollback').catch(() => {
      this.client.lost = true
    })
  }

  private noteFailureOf(answer: Promise<unknown>): void {
    answer.catch((error) => {
      this.failure ??= error
    })
  }
}

function payloadOf(event: ChangeEvent): string {
  const json = JSON.stringify(event)
  const fits = Buffer.byteLength(json) < NOTIFICATION_LIMIT_BYTES
  return fits ? pg.escapeLiteral(json) : payloadOf({ kind: 'everything' })
}
