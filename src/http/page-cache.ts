import { LRUCache } from 'lru-cache'
import type { Actor } from '@/db/actor'
import { asOf } from '@/model/viewer'
import { Payload } from './payload'

const CAPACITY_BYTES = 16 * 1024 * 1024

/**
 * Whole pages, good for as long as the user's stamp stands, and only within the minute, since a due time may pass.
 * The stamp comes from the database with every request, so a change made by any process is seen at once, and nothing
 * needs invalidating.
 */
export class PageCache {
  private readonly pages: LRUCache<string, { moment: string; payload: Payload }>

  constructor(capacity: number = CAPACITY_BYTES) {
    this.pages = new LRUCache({ maxSize: capacity })
  }

  async get(actor: Actor, address: string, render: () => Promise<string>): Promise<Payload> {
    const key = `${actor.user.id} ${address}`
    const moment = `${asOf(actor)} ${Math.floor(actor.now.getTime() / 60_000)}`
    const cached = this.pages.get(key)
    if (cached?.moment === moment) return cached.payload

    const payload = new Payload(await render())
    this.pages.set(key, { moment, payload }, { size: payload.bytes.length + key.length })
    return payload
  }
}
