import { href } from '@/http/routing/href'
import { Invalid } from '@/model/errors'
import { type OfflineChange, queueableAt } from '@/model/offline/change'
import { isForeseeable, withChange } from '@/model/offline/optimistic'
import { changeOf } from '@/model/offline/posted'
import { discard, enqueue } from '@/model/offline/queue'
import { serverNow } from './clock'
import { applyToCopy, inFlight, isWaiting, loadLocal } from './device'
import { isBehind, noteNews, noteWrite } from './freshness'
import { headStartMs, isOffline, noteSending } from './link'
import { answerChanged, answerInvalid, needsServer } from './local-changes'
import { delay, isOurs, LONGEST_WAIT_MS, reach, reachPatiently } from './network'
import { pathOf } from './reading'
import { updateQueue } from './store'
import { sendQueue, sync, tellPages } from './sync'
import { afterEarlierWrites, sendInTurn, storeInTurn } from './turns'

type WriteEvent = Pick<FetchEvent, 'request' | 'waitUntil'>

interface StoredWrite {
  change: OfflineChange
  /** The page that it was made on. */
  from: string
  stored: Promise<unknown>
  /** The copy can tell what the server will make of it. */
  isForeseeable: boolean
  /** The page has had the copy's answer, and will not hear the server's. */
  isAnswered?: boolean
}

/** An Undo may come when its change has left the queue. */
let lastChange: OfflineChange[] = []

export async function answerWrite(event: WriteEvent): Promise<Response> {
  const write = await storeInTurn(() => storeWrite(event.request)).catch(() => undefined)
  if (!write) return (await sendOnly(event)) ?? needsServer(event.request)
  // The server shows what is wrong better than the copy can.
  if (write instanceof Response) return (isOffline() ? undefined : await sendOnly(event)) ?? write

  const forwarded = sendInTurn(() => forward(event, write))
  event.waitUntil(forwarded)
  const canGoAhead = isOffline() || (write.isForeseeable && !isBehind())
  // Only the server can answer for a change that could not be stored.
  const goAhead = Promise.all([
    delay(canGoAhead ? headStartMs(event.request) : LONGEST_WAIT_MS),
    write.stored,
  ]).then(
    () => undefined,
    () => forwarded,
  )
  const answer = await Promise.race([forwarded, goAhead])
  if (answer) return answer
  write.isAnswered = true
  await write.stored
  return answerChanged(await loadLocal(), write.change, write.from)
}

/** Makes a write that no open page is waiting for, as one of this user's pages would. */
export function postAs(
  userId: string,
  event: ExtendableEvent,
  url: string,
  body?: URLSearchParams,
): Promise<Response> {
  const headers = { 'HX-Request': 'true', 'Tickbox-User': userId }
  const request = new Request(url, { method: 'POST', headers, body })
  return answerWrite({ request, waitUntil: (work) => event.waitUntil(work) })
}

/** For a write that cannot be queued. It does not overtake those that are on their way. */
async function sendOnly(event: WriteEvent): Promise<Response | undefined> {
  await afterEarlierWrites()
  if (!isOffline() && (await isWaiting())) await sendQueue()
  const answer = await reachPatiently(event.request)
  if (answer?.ok) {
    noteWrite()
    noteNews()
    event.waitUntil(sync())
  }
  return answer
}

/**
 * Stores a change at once, so that it is not lost if its page closes or the worker is stopped. For one that
 * the server would refuse, it returns the answer that says why.
 */
async function storeWrite(request: Request): Promise<StoredWrite | Response | undefined> {
  const queueable = queueableAt(pathOf(request.url) ?? '')
  const local = queueable && (await loadLocal())
  const userId = local?.viewer.user.id
  if (!queueable || !local || (request.headers.get('Tickbox-User') ?? userId) !== userId) return undefined

  const { copy } = local
  const form = new URLSearchParams(await request.clone().text())
  if (!form.get('typedAt')) form.set('typedAt', serverNow().toISOString())
  const from = pathOf(request.headers.get('HX-Current-URL') ?? form.get('from')) ?? href('/')
  let change: OfflineChange | undefined
  try {
    change = changeOf(copy, { ...queueable, form, from }, [...lastChange, ...local.changes])
    if (change) withChange(copy, change)
  } catch (error) {
    if (error instanceof Invalid) return answerInvalid(local, error, change, from)
    throw error
  }
  return change && { change, from, stored: store(change), isForeseeable: isForeseeable(copy, change) }
}

function store(change: OfflineChange): Promise<void> {
  lastChange = [change]
  inFlight.add(change.id)
  noteWrite()
  return updateQueue(change.userId, (queue) => enqueue(queue, change))
}

/** Sends the page's own request on, and gives the server's answer. With none, the change stays in the queue. */
async function forward(event: WriteEvent, write: StoredWrite): Promise<Response | undefined> {
  const headers = new Headers(event.request.headers)
  headers.set('Change-Id', write.change.id)
  let answer: Response | undefined
  // Behind a queue, a change must wait its turn even if the server is back.
  if (!(await isWaiting())) {
    answer = await reach((signal) => fetch(event.request, { headers, signal, mode: 'same-origin' }))
    noteSending(isOurs(answer))
  }
  // A refusal that comes too late for the page is met again by the queue, which keeps it for the user.
  if (isOurs(answer) && (answer.ok || !write.isAnswered)) {
    event.waitUntil(settle(write, answer))
    return answer
  }
  inFlight.delete(write.change.id)
  event.waitUntil(Promise.all([write.isAnswered && tellPages(true), sendQueue()]))
  return undefined
}

async function settle({ change, stored, isAnswered }: StoredWrite, answer: Response): Promise<void> {
  await stored.catch(() => {})
  if (answer.ok) await applyToCopy(change)
  await updateQueue(change.userId, (queue) => discard(queue, change.id))
  inFlight.delete(change.id)
  if (isAnswered) await tellPages(true)
  await sync()
}
