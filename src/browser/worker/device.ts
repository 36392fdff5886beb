import { wallClock } from '@/model/dates/zones'
import type { OfflineChange } from '@/model/offline/change'
import type { Account, Copy } from '@/model/offline/copy'
import { todosOf } from '@/model/offline/freshen'
import { applyOptimistic } from '@/model/offline/optimistic'
import { type Queue, waiting } from '@/model/offline/queue'
import type { Viewer } from '@/model/viewer'
import { generation, loadKept } from './kept'
import { read, readQueue, update } from './store'

// What this device holds for the user who is signed in.

export interface Local {
  copy: Copy
  viewer: Viewer
}

/** Changes that are stored for safety while they take the ordinary way to the server. */
export const inFlight = new Set<string>()

export const withoutInFlight = (queue: Queue): Queue => ({
  ...queue,
  entries: queue.entries.filter(({ change }) => !inFlight.has(change.id)),
})

export const unsentOf = async ({ user }: Account): Promise<OfflineChange[]> =>
  waiting(withoutInFlight(await readQueue(user.id)))

/** The copy as it will be once everything has been sent. */
export async function loadLocal(): Promise<Local | undefined> {
  const account = await read('account')
  if (!account) return undefined
  // In this order, a change that is sent meanwhile is seen twice, which is harmless, rather than never.
  const unsent = waiting(await readQueue(account.user.id))
  const made = (await read('made'))?.filter(({ userId }) => userId === account.user.id) ?? []
  const { kept } = await loadKept()
  if (kept?.account.user.id !== account.user.id) return undefined

  const copy = applyOptimistic({ ...kept.account, todos: todosOf(kept.lists) }, [...made, ...unsent])
  const user = { ...copy.user, stamp: 'offline', settled: true }
  const now = new Date()
  const today = wallClock(now, user.timeZone).date
  const offline = { waiting: unsent.map(({ todoId }) => todoId) }
  return { copy, viewer: { user, now, today, lists: copy.lists, people: copy.people, offline } }
}

/** Lays a change that the server has made over the copy, in case the link drops before that is fetched. */
export async function applyToCopy(change: OfflineChange): Promise<void> {
  const started = generation
  if ((await read('account'))?.user.id !== change.userId) return
  await update('made', (made) => (started === generation ? [...(made ?? []), change] : made))
}
