import type { Database } from './database'

const MAX_KEPT = 10_000

type Read<Value> = (db: Database, key: string) => Promise<Value | undefined>

/** Keeps what a read finds until the next commit. What is not found is not kept, so guesses cannot fill it. */
export function untilChanged<Value>(read: Read<Value>): Read<Value> {
  const memories = new WeakMap<Database, { revision: number; values: Map<string, Value> }>()

  return async (db, key) => {
    const revision = db.revision()
    if (revision === undefined) return read(db, key)
    let memory = memories.get(db)
    if (memory?.revision !== revision) {
      memory = { revision, values: new Map() }
      memories.set(db, memory)
    }
    const value = memory.values.get(key) ?? (await read(db, key))
    if (value !== undefined && memory.values.size < MAX_KEPT) memory.values.set(key, value)
    return value
  }
}
