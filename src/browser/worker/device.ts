import { wallClock } from '@/model/dates/zones'
import type { OfflineChange } from '@/model/offline/change'
import type { Account, Copy } from '@/model/offline/copy'
import { applyOptimistic } from '@/model/offline/optimistic'
import { type Queue, waiting } from '@/model/offline/queue'
import type { Viewer } from '@/model/viewer'
import { read, readQueue, remove, update } from './store'

// What this device holds for the user who is signed in.

export interface Local {
  copy: Copy
  viewer: Viewer
}

/** Changes that are stored for safety while they take the ordinary way to the server. */
export const inFlight = new Set<string>()

/** Rises when the copy is cleared, so that a fetch from before then is not stored after. */
export let generation = 0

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
  const lists = await read('lists')
  if (lists?.userId !== account.user.id) return undefined

  const copy = applyOptimistic({ ...account, todos: lists.todos }, unsent)
  const user = { ...copy.user, stamp: 'offline', settled: true }
  const today = wallClock(new Date(), user.timeZone).date
  const offline = { waiting: unsent.map(({ todoId }) => todoId) }
  return { copy, viewer: { user, today, lists: copy.lists, people: copy.people, offline } }
}

/** Puts a change that the server has made into the copy, in case the link drops before the list is fetched. */
export async function applyToCopy(change: OfflineChange): Promise<void> {
  const account = await read('account')
  let counted = account?.lists
  await update('lists', (lists) => {
    if (!account || lists?.userId !== change.userId) return lists
    const copy = applyOptimistic({ ...account, todos: lists.todos }, [change])
    counted = copy.lists
    // The list is fetched again even if its version has not moved, since this was only a forecast.
    const listId = copy.todos.find(({ id }) => id === change.todoId)?.listId ?? ''
    return { ...lists, todos: copy.todos, versions: { ...lists.versions, [listId]: 0 } }
  })
  await update('account', (now) =>
    now?.user.id === change.userId && counted ? { ...now, lists: counted } : now,
  )
}

/** The queue stays, under its user's id, until they sign in again. */
export async function forgetCopy(): Promise<void> {
  generation++
  await remove('account')
  await remove('lists')
}
