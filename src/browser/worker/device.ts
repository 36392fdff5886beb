import { wallClock } from '@/model/dates/zones'
import type { OfflineChange } from '@/model/offline/change'
import type { Copy } from '@/model/offline/copy'
import { type Kept, todosOf } from '@/model/offline/freshen'
import { applyOptimistic } from '@/model/offline/optimistic'
import { type Queue, waiting } from '@/model/offline/queue'
import type { Viewer } from '@/model/viewer'
import { serverNow } from './clock'
import { generation, loadKept } from './kept'
import { isOffline } from './link'
import { read, readQueue, update } from './store'

// What this device holds for the user who is signed in.

export interface Local {
  copy: Copy
  viewer: Viewer
  /** As they were fetched, which tells where each is cut. */
  lists: Kept['lists']
  /** The user's own, which are laid over them. */
  changes: OfflineChange[]
}

/** Changes that are stored for safety while they take the ordinary way to the server. */
export const inFlight = new Set<string>()

export const withoutInFlight = (queue: Queue): Queue => ({
  ...queue,
  entries: queue.entries.filter(({ change }) => !inFlight.has(change.id)),
})

/** Whether the queue has anything to send. One that cannot be read is not this release's to send. */
export async function isWaiting(): Promise<boolean> {
  try {
    const account = await read('account')
    return !!account && waiting(withoutInFlight(await readQueue(account.user.id))).length > 0
  } catch {
    return false
  }
}

/** Whether the user's own changes explain why the server differs from what was fetched. */
export async function hasOwnChanges(): Promise<boolean> {
  return inFlight.size > 0 || (await isWaiting()) || !!(await read('made'))?.length
}

/** The copy as it will be once everything has been sent. */
export async function loadLocal({ wentUnanswered = false } = {}): Promise<Local | undefined> {
  const account = await read('account')
  if (!account) return undefined
  // In this order, a change that is sent meanwhile is seen twice, which is harmless, rather than never.
  const [queue, made = [], { kept }] = await Promise.all([
    readQueue(account.user.id),
    read('made'),
    loadKept(),
  ])
  if (kept?.account.user.id !== account.user.id) return undefined

  const unsent = waiting(queue)
  const changes = [...made.filter(({ userId }) => userId === account.user.id), ...unsent]
  const copy = applyOptimistic({ ...kept.account, todos: todosOf(kept.lists) }, changes)
  const user = { ...copy.user, stamp: 'offline', settled: true }
  const now = serverNow()
  const viewer = {
    user,
    now,
    today: wallClock(now, user.timeZone).date,
    lists: copy.lists,
    people: copy.people,
    searches: copy.searches,
    offline: wentUnanswered || isOffline(),
    unsent,
  }
  return { copy, viewer, lists: kept.lists, changes }
}

/** Lays a change that the server has made over the copy, in case the link drops before that is fetched. */
export async function applyToCopy(change: OfflineChange): Promise<void> {
  const started = generation
  if ((await read('account'))?.user.id !== change.userId) return
  await update('made', (made) => (started === generation ? [...(made ?? []), change] : made))
}
