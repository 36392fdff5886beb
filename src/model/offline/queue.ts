import { same } from '../todo/merge'
import type { OfflineChange } from './change'

export const QUEUE_FORMAT = 1

export interface Entry {
  change: OfflineChange
  /** Why the server refused it. It then waits for the user, and holds nothing up. */
  refusal?: string
}

/** One user's unsent changes, oldest first. */
export interface Queue {
  format: number
  entries: Entry[]
}

/** `later` covers a lost answer too: the change is simply sent again, and the server knows its id. */
export type Verdict = 'made' | 'later' | { refusal: string }

export const EMPTY_QUEUE: Queue = { format: QUEUE_FORMAT, entries: [] }

export const waiting = ({ entries }: Queue): OfflineChange[] =>
  entries.filter(({ refusal }) => refusal === undefined).map(({ change }) => change)

export const refused = ({ entries }: Queue): Entry[] => entries.filter(({ refusal }) => refusal !== undefined)

/** A change that is already in the queue keeps its place. */
export function enqueue(queue: Queue, change: OfflineChange): Queue {
  const index = queue.entries.findIndex((entry) => entry.change.id === change.id)
  const entry = { change: withUndoes(change, index < 0 ? queue.entries : queue.entries.slice(0, index)) }
  return { ...queue, entries: index < 0 ? [...queue.entries, entry] : queue.entries.with(index, entry) }
}

/** Unticking a todo whose tick is still waiting means to take that tick back, and nobody else's. */
function withUndoes(change: OfflineChange, earlier: Entry[]): OfflineChange {
  if (change.kind !== 'reopen' || change.undoes) return change
  const last = earlier.findLast(
    ({ change: { todoId, kind } }) =>
      todoId === change.todoId && !['rename', 'edit', 'comment'].includes(kind),
  )
  return last?.change.kind === 'complete' && !last.refusal ? { ...change, undoes: last.change.id } : change
}

export function discard(queue: Queue, id: string): Queue {
  return { ...queue, entries: queue.entries.filter(({ change }) => change.id !== id) }
}

/** Later changes to the same todo were probably refused because this one was, so they go again too. */
export function retry(queue: Queue, id: string, { toInbox = false } = {}): Queue {
  const index = queue.entries.findIndex(({ change }) => change.id === id)
  const todoId = queue.entries[index]?.change.todoId
  const entries = queue.entries.map((entry, at): Entry => {
    const { change } = entry
    if (at === index) return { change: insisting(change, toInbox) }
    const follows = change.todoId === todoId || (change.kind === 'add' && change.defaults.parentId === todoId)
    return index >= 0 && at > index && follows ? { change } : entry
  })
  return { ...queue, entries }
}

function insisting(change: OfflineChange, toInbox: boolean): OfflineChange {
  if (change.kind === 'rename') return { ...change, from: undefined }
  if (change.kind === 'edit') {
    // A field that the user left alone keeps its base, and so anyone else's change.
    const { edit, base } = change
    const untouched = Object.entries(base).filter(([field, seen]) => same(seen, Reflect.get(edit, field)))
    return { ...change, base: Object.fromEntries(untouched), undoes: undefined }
  }
  if ('undoes' in change) return { ...change, undoes: undefined }
  if (change.kind !== 'add' || !toInbox) return change
  return { ...change, defaults: { dueDate: change.defaults.dueDate, tags: change.defaults.tags } }
}

export interface Outbox {
  read(): Promise<Queue>
  /** Changes the stored queue in one step. */
  update(alter: (queue: Queue) => Queue): Promise<unknown>
  send(change: OfflineChange): Promise<Verdict>
}

/**
 * Sends what is waiting, one at a time and in order, and says whether it got to the end. A change
 * leaves the queue only after its answer, so stopping at any point, or running twice at once, is safe.
 */
export async function drain({ read, update, send }: Outbox): Promise<boolean> {
  while (true) {
    const [change] = waiting(await read())
    if (!change) return true
    const verdict = await send(change)
    if (verdict === 'later') return false
    await update((queue) =>
      verdict === 'made' ? discard(queue, change.id) : refuse(queue, change.id, verdict.refusal),
    )
  }
}

function refuse(queue: Queue, id: string, refusal: string): Queue {
  // A change that the user has taken back since needs nothing more from them.
  const undo = waiting(queue).find((change) => 'undoes' in change && change.undoes === id)
  if (undo) return discard(discard(queue, id), undo.id)
  return {
    ...queue,
    entries: queue.entries.map((entry) => (entry.change.id === id ? { ...entry, refusal } : entry)),
  }
}
