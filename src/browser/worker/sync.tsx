import { render } from '@views/markup'
import { Unapplied } from '@views/offline/unapplied'
import { href } from '@/http/routing/href'
import { ENGLISH } from '@/i18n/language'
import type { OfflineChange } from '@/model/offline/change'
import { type Account, expand } from '@/model/offline/copy'
import type { WorkerEvent } from '@/model/offline/messages'
import { drain, refused, type Verdict } from '@/model/offline/queue'
import type { Todo } from '@/model/todo/todo'
import { applyToCopy, forgetCopy, generation, withoutInFlight } from './device'
import { delay, isOurs, reach } from './network'
import { worker } from './scope'
import { read, readQueue, update, updateQueue } from './store'

/** Nobody is waiting on these requests, so a slow link is given time. */
const BACKGROUND_TIMEOUT_MS = 8000

let cooldown: Promise<unknown> = Promise.resolve()

const warn = (error: unknown): void => console.warn('Tickbox could not sync.', error)

/** Runs a job one at a time. Asking while it runs makes it run once more, however many ask. */
function coalesce(job: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> = Promise.resolve()
  let next: Promise<void> | undefined
  return () => {
    next ??= running.then(() => {
      next = undefined
      running = job().catch(warn)
      return running
    })
    return next
  }
}

export const sendQueue = coalesce(async () => {
  const userId = (await read('account'))?.user.id
  if (!userId) return
  let moved = false
  await drain({
    read: async () => withoutInFlight(await readQueue(userId)),
    send,
    update(alter) {
      moved = true
      return updateQueue(userId, alter)
    },
  })
  await tellPages(userId, moved)
})

async function send(change: OfflineChange): Promise<Verdict> {
  const request = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(change),
  }
  const answer = await reach(
    (signal) => fetch(href('/api/offline/changes'), { ...request, signal }),
    delay(BACKGROUND_TIMEOUT_MS),
  )
  if (!isOurs(answer) || answer.status === 503) return 'later'
  if (answer.status === 401) {
    await forgetCopy()
    return 'later'
  }
  if (!answer.ok) return { refusal: (await answer.json()).error }
  await applyToCopy(change)
  return 'made'
}

export async function tellPages(userId: string, moved: boolean): Promise<void> {
  const entries = refused(await readQueue(userId))
  const event: WorkerEvent = {
    userId,
    moved,
    unapplied: entries.length > 0 ? render(<Unapplied entries={entries} />, ENGLISH) : '',
  }
  await broadcast(event)
}

export async function broadcast(event: WorkerEvent): Promise<void> {
  for (const page of await worker.clients.matchAll({ includeUncontrolled: true })) page.postMessage(event)
}

async function fetchCopy(): Promise<void> {
  const started = { generation, at: Date.now() }
  const account = await fetchJson<Account>(href('/api/offline'))
  if (!account) return
  const stored = await read('lists')
  const kept = stored?.userId === account.user.id ? stored : undefined
  if (stored && !kept) {
    await forgetCopy()
    started.generation = generation
  }

  const versions: Record<string, number> = {}
  const todos: Todo[][] = []
  for (const { id, version } of account.lists) {
    const isFresh = kept?.versions[id] === version
    const list = isFresh
      ? undefined
      : await fetchJson<{ version: number; todos: Partial<Todo>[] }>(href('/api/offline/lists/:id', { id }))
    if (!isFresh && !list) return
    versions[id] = list?.version ?? version
    todos.push(
      list?.todos.map((todo) => expand(todo, id)) ?? kept?.todos.filter(({ listId }) => listId === id) ?? [],
    )
  }
  if (started.generation !== generation) return
  if (JSON.stringify(versions) !== JSON.stringify(kept?.versions)) {
    await update('lists', () => ({ userId: account.user.id, versions, todos: todos.flat() }))
  }
  await update('account', (old) => (started.generation === generation ? account : old))
  // A busy list would otherwise keep the device fetching all the time.
  cooldown = delay(Math.min(2 * (Date.now() - started.at), 5000))
}

async function fetchJson<Value>(url: string): Promise<Value | undefined> {
  const answer = await reach((signal) => fetch(url, { signal }), delay(4 * BACKGROUND_TIMEOUT_MS))
  if (!isOurs(answer)) return undefined
  if (answer.status === 401) await forgetCopy()
  return answer.ok ? answer.json().catch(() => undefined) : undefined
}

/** Sends the queue and freshens the copy. The queue goes twice, as the copy may reveal whose turn it is. */
export const sync = coalesce(async () => {
  if (await read('signingOut')) return
  await sendQueue()
  await cooldown
  // A copy that cannot be fetched must not hold up the queue.
  await fetchCopy().catch(warn)
  await sendQueue()
})
