import { render } from '@views/markup'
import { Unapplied } from '@views/offline/unapplied'
import { href } from '@/http/routing/href'
import type { OfflineChange } from '@/model/offline/change'
import { freshen } from '@/model/offline/freshen'
import { drain, refused, type Verdict, waiting } from '@/model/offline/queue'
import type { WorkerEvent } from '@/model/offline/worker-protocol'
import { noteServerTime } from './clock'
import { applyToCopy, withoutInFlight } from './device'
import { catchingUp, noteWrite } from './freshness'
import { forgetCopy, generation, loadKept, saveKept } from './kept'
import { noteSending } from './link'
import { followLanguage, language } from './messages'
import { delay, isOurs, reach } from './network'
import { worker } from './scope'
import { sourceOver } from './source'
import { read, readQueue, updateQueue } from './store'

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
  const gotThrough = await drain({
    read: async () => withoutInFlight(await readQueue(userId)),
    send,
    update(alter) {
      moved = true
      noteWrite()
      return updateQueue(userId, alter)
    },
  })
  noteSending(gotThrough)
  await tellPages(moved)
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
    await tellPages(true)
    await forgetCopy()
    return 'later'
  }
  if (!answer.ok) {
    const { error, translated } = await answer.json()
    return { refusal: translated ?? error }
  }
  await applyToCopy(change)
  return 'made'
}

export async function tellPages(moved: boolean): Promise<void> {
  const account = await read('account')
  if (!account) return
  const queue = await readQueue(account.user.id)
  const entries = refused(queue)
  const event: WorkerEvent = {
    userId: account.user.id,
    moved,
    unsent: waiting(queue).map(({ todoId }) => todoId),
    unapplied:
      entries.length > 0 ? render(<Unapplied entries={entries} account={account} />, language()) : '',
  }
  await broadcast(event)
}

export async function broadcast(event: WorkerEvent): Promise<void> {
  for (const page of await worker.clients.matchAll({ includeUncontrolled: true })) page.postMessage(event)
}

/** The server gave no good answer, which is no fault: the next sync asks again. */
class Unanswered extends Error {}

async function fetchCopy(): Promise<void> {
  const at = Date.now()
  const caughtUp = catchingUp()
  let started = generation
  const made = (await read('made'))?.map(({ id }) => id) ?? []
  let base = await loadKept()
  const source = sourceOver(fetchJson)
  const account = await source.account(base.kept?.digests)
  if (started !== generation) return
  // Someone else's copy goes at once, however long the new one takes.
  if (base.kept && base.kept.account.user.id !== account.user.id) {
    await forgetCopy()
    started = generation
    base = {}
  }
  await followLanguage(account.user.language)
  await saveKept(base, await freshen(source, account, base.kept), made, started)
  caughtUp()
  // A busy list would otherwise keep the device fetching all the time.
  cooldown = delay(Math.min(2 * (Date.now() - at), 5000))
}

async function fetchJson<Value>(url: string): Promise<Value> {
  const answer = await reach((signal) => fetch(url, { signal }), delay(4 * BACKGROUND_TIMEOUT_MS))
  if (isOurs(answer) && answer.status === 401) await forgetCopy()
  if (!isOurs(answer) || !answer.ok) throw new Unanswered()
  noteServerTime(answer)
  return answer.json()
}

/** Sends the queue and freshens the copy. The queue goes twice, as the copy may reveal whose turn it is. */
export const sync = coalesce(async () => {
  if (await read('signingOut')) return
  await sendQueue()
  await cooldown
  // A copy that cannot be fetched must not hold up the queue.
  await fetchCopy().catch((error) => error instanceof Unanswered || warn(error))
  await sendQueue()
})
