import { setTimeout } from 'node:timers/promises'
import type { Transaction } from '../database'
import type { Client } from './client'
import { lostARace } from './errors'
import { postgresReader } from './reader'
import { ended, lockQuery, OpenTransaction } from './transaction'

const MAX_TRIES = 5

interface Writer {
  tx: Transaction
  /** That of the job under way, or null between jobs. */
  open: OpenTransaction | null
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

async function transact<Result>(
  client: Client,
  job: (tx: Transaction) => Promise<Result>,
): Promise<Written<Result>> {
  const writer = writers.get(client) ?? createWriter(client)
  const open = new OpenTransaction(client)
  try {
    writer.open = open
    const result = await job(writer.tx)
    writer.open = null
    await open.commit()
    return { result, published: open.events.length > 0 }
  } catch (error) {
    writer.open = null
    await open.rollBack()
    throw open.failure ?? error
  }
}

function createWriter(client: Client): Writer {
  function current(): OpenTransaction {
    if (!writer.open) throw ended()
    return writer.open
  }

  const writer: Writer = {
    open: null,
    tx: {
      ...postgresReader((query, values) => current().ask(query, values)),
      async lock(name) {
        await current().ask(lockQuery(name))
      },
      publish: (event) => current().events.push(event),
    },
  }
  writers.set(client, writer)
  return writer
}
