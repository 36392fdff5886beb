import { setImmediate } from 'node:timers/promises'
import { inChunks } from '@/db/insert'

/** Yields items in chunks, and lets other people's requests through in between. */
export async function* paced<Item>(items: Item[], size = 2000): AsyncGenerator<Item[]> {
  for (const chunk of inChunks(items, size)) {
    yield chunk
    await setImmediate()
  }
}
