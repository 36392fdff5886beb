import { setTimeout } from 'node:timers/promises'
import pg from 'pg'
import type { Announcement } from '@/model/change-event'
import type { Transaction } from '../database'
import type { Client } from './client'
import { lostARace } from './errors'
import { CHANNEL } from './listener'
import { postgresReader } from './reader'

const MOST_TRIES = 5
const NOTIFICATION_LIMIT_BYTES = 8000

// The timeouts keep a stuck or vanished process from holding up all the others.
const BEGIN = `begin isolation level read committed;
  set local lock_timeout = '10s';
  set local idle_in_transaction_session_timeout = '60s'`

interface Writer {
  tx: Transaction
  /** Those of the job under way, or null between jobs. */
  announcements: Announcement[] | null
}

export interface Written<Result> {
  result: Result
  announced: boolean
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
      if (!lostARace(error) || tries === MOST_TRIES) throw error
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
  const announcements: Announcement[] = []
  try {
    await client.ask(BEGIN)
    writer.announcements = announcements
    const result = await job(writer.tx)
    writer.announcements = null
    await commit(client, announcements)
    return { result, announced: announcements.length > 0 }
  } catch (error) {
    writer.announcements = null
    await client.ask('rollback').catch(() => {
      client.lost = true
    })
    throw error
  }
}

function createWriter(client: Client): Writer {
  function requireTransaction(): Announcement[] {
    if (!writer.announcements) throw new Error('The transaction has already ended.')
    return writer.announcements
  }

  const reader = postgresReader((query, values) => {
    requireTransaction()
    return client.ask(query, values)
  })
  const writer: Writer = {
    announcements: null,
    tx: {
      ...reader,
      lock: (name) => takeLock(client, name),
      announce: (announcement) => requireTransaction().push(announcement),
    },
  }
  writers.set(client, writer)
  return writer
}

async function commit(client: Client, announcements: Announcement[]): Promise<void> {
  const calls = announcements.map((each) => `select pg_notify('${CHANNEL}', ${payloadOf(each)});`)
  // A bare COMMIT after a swallowed error rolls back and reports success. The select fails instead.
  await client.ask(`${calls.join('') || 'select;'} commit`)
}

function payloadOf(announcement: Announcement): string {
  const json = JSON.stringify(announcement)
  const fits = Buffer.byteLength(json) < NOTIFICATION_LIMIT_BYTES
  return fits ? pg.escapeLiteral(json) : payloadOf({ kind: 'everything' })
}
