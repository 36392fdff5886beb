import { newId } from '@/model/ids'
import { type Account, expand, expandAccount } from '@/model/offline/copy'
import { type Kept, type KeptList, NO_EDGES } from '@/model/offline/freshen'
import type { KeptTodo } from '@/model/offline/protocol'
import { type FirstCopy, read, type Stored, transact } from './store'

// The copy is stored a todo to a key, and is read only once in the worker's life. Each save has a new
// `revision`, by which a worker notices the writes of another while one release hands over to the next.

export interface Loaded {
  revision?: string
  kept?: Kept
}

let loaded: Loaded = {}

/** Rises when the copy is cleared, so that a fetch from before then is not stored after. */
export let generation = 0

const keyOf = ({ listId, id }: KeptTodo): string => `todo ${listId} ${id}`
const everyTodo = (): IDBKeyRange => IDBKeyRange.bound('todo ', 'todo!')

export const isLoaded = (): boolean => loaded.kept !== undefined

export async function loadKept(): Promise<Loaded> {
  const revision = await read('revision')
  if (revision && revision === loaded.revision) return loaded
  const started = generation
  const requests = await transact('readonly', (store) => ({
    revision: store.get('revision'),
    outline: store.get('outline'),
    todos: store.getAll(everyTodo()),
    account: store.get('account'),
    first: store.get('lists'),
  }))
  const { outline, todos, account, first } = requests
  const kept = outline.result
    ? assembled(outline.result, todos.result)
    : fromFirstRelease(account.result, first.result)
  const found = { revision: requests.revision.result, kept }
  if (started === generation) loaded = found
  return found
}

/** An earlier release may have stored it, without the fields that have been added since. */
function assembled(outline: Stored['outline'], todos: KeptTodo[]): Kept {
  const lists: Kept['lists'] = {}
  for (const [id, list] of Object.entries(outline.lists)) lists[id] = { ...list, todos: [] }
  for (const todo of todos) lists[todo.listId]?.todos.push(expand(todo, todo.listId))
  return { ...outline, account: expandAccount(outline.account), lists }
}

/** Serves until the server is next reached. It is of no epoch, so it is then fetched afresh. */
function fromFirstRelease(account?: Account, first?: FirstCopy): Kept | undefined {
  if (!account || first?.userId !== account.user.id) return undefined
  const blank = { epoch: '', version: 0, edges: NO_EDGES }
  const lists = Object.fromEntries(account.lists.map(({ id }) => [id, blank]))
  return assembled({ account, lists }, first.todos)
}

/**
 * Writes what differs from `base`, unless the copy has been saved or cleared since. `made` are the ids of
 * the changes that the server had made before this copy was fetched.
 */
export async function saveKept(base: Loaded, kept: Kept, made: string[], started: number): Promise<void> {
  const revision = newId()
  let isSaved = false
  await transact('readwrite', (store) => {
    const stored = store.get('revision')
    const overlay: IDBRequest<Stored['made'] | undefined> = store.get('made')
    overlay.onsuccess = () => {
      if (stored.result !== base.revision || started !== generation) return
      for (const id of Object.keys({ ...base.kept?.lists, ...kept.lists })) {
        writeTodos(store, base.kept?.lists[id], kept.lists[id])
      }
      const lists = Object.entries(kept.lists).map(([id, { todos: _, ...list }]) => [id, list])
      const later = overlay.result?.filter(
        ({ id, userId }) => userId === kept.account.user.id && !made.includes(id),
      )
      store.put({ ...kept, lists: Object.fromEntries(lists) }, 'outline')
      store.put(kept.account, 'account')
      store.put(later ?? [], 'made')
      store.put(revision, 'revision')
      store.delete('lists')
      isSaved = true
    }
  })
  if (isSaved && started === generation) loaded = { revision, kept }
}

function writeTodos(store: IDBObjectStore, before?: KeptList, after?: KeptList): void {
  if (before === after) return
  const [old, now] = [new Set(before?.todos), new Set(after?.todos)]
  for (const todo of old) if (!now.has(todo)) store.delete(keyOf(todo))
  for (const todo of now) if (!old.has(todo)) store.put(todo, keyOf(todo))
}

/** The queue stays, under its user's id, until they sign in again. */
export async function forgetCopy(): Promise<void> {
  generation++
  loaded = {}
  await transact('readwrite', (store) => {
    for (const key of ['account', 'outline', 'revision', 'made', 'lists', everyTodo()]) store.delete(key)
  })
}
