import type { OfflineChange } from '@/model/offline/change'
import type { Account } from '@/model/offline/copy'
import type { Kept, KeptList } from '@/model/offline/freshen'
import { EMPTY_QUEUE, QUEUE_FORMAT, type Queue } from '@/model/offline/queue'
import type { Todo } from '@/model/todo/todo'

// One IndexedDB store. The copy can always be fetched again, so a release that reshapes it only needs
// new keys. A queue cannot, and carries its format. The database's own version stays, as raising
// it would lock out an older worker that still has a change to store.

/** The copy as the first release stored it. */
export interface FirstCopy {
  userId: string
  todos: Todo[]
}

/** Beside these, each todo of the copy is under `todo LIST ID`. */
export interface Stored {
  account: Account
  /** The copy without its todos. */
  outline: Omit<Kept, 'lists'> & { lists: Record<string, Omit<KeptList, 'todos'>> }
  revision: string
  /** Changes that the server has made, and that the copy may not show yet. */
  made: OfflineChange[]
  lists: FirstCopy
  /** The user signed out while offline, and the server has yet to hear. */
  signingOut: true
  /** The server's last answer was slow. */
  slowLink: true
  [queue: `queue ${string}`]: Queue
}

const STORE = 'state'

let database: Promise<IDBDatabase> | undefined

function open(): Promise<IDBDatabase> {
  database ??= new Promise((resolve, reject) => {
    const request = indexedDB.open('tickbox', 1)
    const forget = (): void => {
      request.result?.close()
      database = undefined
    }
    request.onupgradeneeded = () => request.result.createObjectStore(STORE)
    request.onsuccess = () =>
      resolve(Object.assign(request.result, { onclose: forget, onversionchange: forget }))
    request.onerror = () => {
      database = undefined
      reject(request.error)
    }
  })
  return database
}

export async function read<Key extends keyof Stored>(key: Key): Promise<Stored[Key] | undefined> {
  const request = (await open()).transaction(STORE).objectStore(STORE).get(key)
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

/** Resolves with what `work` returned, once all of its requests are done. */
export async function transact<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Result,
): Promise<Result> {
  const transaction = (await open()).transaction(STORE, mode, { durability: 'relaxed' })
  const result = work(transaction.objectStore(STORE))
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(result)
    transaction.onabort = () => reject(transaction.error)
  })
}

/** Reads and writes in one transaction, since an old worker and a new one can overlap. Undefined deletes. */
export async function update<Key extends keyof Stored>(
  key: Key,
  alter: (value: Stored[Key] | undefined) => Stored[Key] | undefined,
): Promise<void> {
  const durability = key.startsWith('queue') ? 'strict' : 'relaxed'
  const transaction = (await open()).transaction(STORE, 'readwrite', { durability })
  const store = transaction.objectStore(STORE)
  const request = store.get(key)
  return new Promise((resolve, reject) => {
    request.onsuccess = () => {
      try {
        const value = alter(request.result)
        if (value === undefined) store.delete(key)
        else store.put(value, key)
      } catch (error) {
        reject(error)
        transaction.abort()
      }
    }
    transaction.oncomplete = () => resolve()
    transaction.onabort = () => reject(transaction.error)
  })
}

export const remove = (key: keyof Stored): Promise<void> => update(key, () => undefined)

/** A queue from a newer release is left as it is, for that release to send. */
function readable(queue: Queue = EMPTY_QUEUE): Queue {
  if (queue.format > QUEUE_FORMAT) throw new Error('This queue was written by a newer release.')
  return queue
}

export const readQueue = async (userId: string): Promise<Queue> => readable(await read(`queue ${userId}`))

export function updateQueue(userId: string, alter: (queue: Queue) => Queue): Promise<void> {
  return update(`queue ${userId}`, (stored) => {
    const queue = alter(readable(stored))
    return queue.entries.length > 0 ? queue : undefined
  })
}
