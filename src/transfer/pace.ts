import { setImmediate } from 'node:timers/promises'
import { inChunks } from '@/db/insert'

/** A plain todo weighs 1, and so does each kilobyte of its text. */
const SLICE_WEIGHT = 200

/** Yields items in chunks, and lets other people's requests through in between. */
export async function* paced<Item>(items: Item[], size = 2000): AsyncGenerator<Item[]> {
  for (const chunk of inChunks(items, size)) {
    yield chunk
    await setImmediate()
  }
}

/** Yields as many todos at a time as can be read or written in some milliseconds. */
export function* inSlices<Item>(todos: Item[], weightOf: (todo: Item) => number): Generator<Item[]> {
  let slice: Item[] = []
  let weight = 0
  for (const todo of todos) {
    slice.push(todo)
    weight += weightOf(todo)
    if (weight < SLICE_WEIGHT) continue
    yield slice
    slice = []
    weight = 0
  }
  if (slice.length > 0) yield slice
}
