import { setTimeout } from 'node:timers/promises'
import pg from 'pg'
import type { ChangeEvent } from '@/model/change-event'
import type { Transaction } from '../database'
import type { Client } from './client'
import { lostARace } from './errors'
import { CHANNEL } from './listener'
import { postgresReader } from './reader'

const MAX_TRIES = 5
const NOTIFICATION_LIMIT_BYTES = 8000

// The timeouts keep a stuck or vanished process from holding up all the others.
const BEGIN = `begin isolation level read committed;
  set local lock_timeout = '10s';
  set local idle_in_transaction_session_timeout = '60s'`

interface Writer {
  tx: Transaction
  /** Those of the job under way, or null between jobs. */
  events: ChangeEvent[] | null
}

export interface Written<Result> {
  result: Result
  published: boolean
}

const writers = new WeakMap<Client, Writer>()

export async function writeOn<Result>(
  client: Client,
  job: (tx: Transaction) => Promise<Result>,
): Promise<Written<Result>> {
  for (let tries = 1; ; tries++) {
    try {
      return await transact(client, job)
    } catch (error) {
      if (!lostARace(error) || tries === MAX_TRIES) throw error
      await setTimeout(Math.random() * 20 * tries)
    }
  }
}

export async function takeLock(client: Client, name: string): Promise<void> {
  await client.ask('select pg_advisory_xact_lock(hashtextextended($1, 0))', [`tickbox:${name}`])
}

async function transact<Result>(
  client: Client,
  job: (tx: Transaction) => Promise<Result>,
): Promise<Written<Result>> {
  const writer = writers.get(client) ?? createWriter(client)
  const events: ChangeEvent[] = []
  try {
    await client.ask(BEGIN)
    writer.events = events
    const result = await job(writer.tx)
    writer.events = null
    await commit(client, events)
    return { result, published: events.length > 0 }
  } catch (error) {
    writer.events = null
    await client.ask('rollback').catch(() => {
      client.lost = true
    })
    throw error
  }
}

function createWriter(client: Client): Writer {
  function requireTransaction(): ChangeEvent[] {
    if (!writer.events) throw new Error('The transaction has already ended.')
    return writer.events
  }

  const reader = postgresReader((query, values) => {
    requireTransaction()
    return client.ask(query, values)
  })
  const writer: Writer = {
    events: null,
    tx: {
      ...reader,
      lock: (name) => takeLock(client, name),
      publish: (event) => requireTransaction().push(event),
    },
  }
  writers.set(client, writer)
  return writer
}

async function commit(client: Client, events: ChangeEvent[]): Promise<void> {
  const calls = events.map((each) => `select pg_notify('${CHANNEL}', ${payloadOf(each)});`)
  // A bare COMMIT after a swallowed error rolls back and reports success. The select fails instead.
  await client.ask(`${calls.join('') || 'select;'} commit`)
}

function payloadOf(event: ChangeEvent): string {
  const json = JSON.stringify(event)
  const fits = Buffer.byteLength(json) < NOTIFICATION_LIMIT_BYTES
  return fits ? pg.escapeLiteral(json) : payloadOf({ kind: 'everything' })
}
