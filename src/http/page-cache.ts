import { LRUCache } from 'lru-cache'
import type { Actor } from '@/db/actor'
import { asOf } from '@/model/viewer'
import { Payload } from './payload'

const CAPACITY_BYTES = 16 * 1024 * 1024

/**
 * Whole pages, good for as long as the user's stamp and date stand. The stamp comes from the database
 * with every request, so a change made by any process is seen at once, and nothing needs invalidating.
 */
export class PageCache {
  private readonly pages: LRUCache<string, { asOf: string; payload: Payload }>

  constructor(capacity: number = CAPACITY_BYTES) {
    this.pages = new LRUCache({ maxSize: capacity })
  }

  async get(actor: Actor, address: string, render: () => Promise<string>): Promise<Payload> {
    const key = `${actor.user.id} ${address}`
    const cached = this.pages.get(key)
    if (cached?.asOf === asOf(actor)) return cached.payload

    const payload = new Payload(await render())
    this.pages.set(key, { asOf: asOf(actor), payload }, { size: payload.bytes.length + key.length })
    return payload
  }
}
