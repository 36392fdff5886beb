import { queueableAt } from '@/model/offline/change'
import { resendOnNextPage } from '../composer/resend'
import { onRequest } from '../htmx/htmx'
import type { PageRequest, RequestPhases } from '../htmx/phases'
import { sendAsPageCloses } from './service-worker'

// The queue of writes ends with the page. This sees that what is still in it does not.

/** Each write that has no answer yet, oldest first, and how far it has got. */
const pending = new Map<PageRequest, 'waiting' | 'sent' | 'with worker'>()
const beaconed = new WeakSet<PageRequest>()
/** Whether the last write ended with no answer, as it does when the page is closing. */
let wasCutOff = false

/** A browser keeps only 64 KB of requests alive. */
const MAX_KEPT_ALIVE = 16_000

export function startPendingWrites(): void {
  onRequest('queue', (request) => request.isWrite && track(request))
  onRequest('send', takeTurn)
  onRequest('finish', (request) => {
    if (pending.delete(request)) wasCutOff = !request.response
  })
  addEventListener('pagehide', sendBeforeUnload)
}

function track(request: RequestPhases['queue']): void {
  const overtakesNone = [...pending.values()].every((state) => state === 'with worker')
  if (overtakesNone && navigator.serviceWorker?.controller && queueableAt(request.url)) {
    request.respondWith(sendToWorker(request))
    pending.set(request, 'with worker')
  } else {
    pending.set(request, 'waiting')
  }
}

/** A closing page's requests are cut off while its script still runs, so the next one's turn comes just then. */
function takeTurn(request: RequestPhases['send']): void {
  // It has gone already, and this page will not see the answer.
  if (beaconed.has(request)) request.respondWith(new Promise(() => {}))
  if (pending.get(request) !== 'waiting') return
  pending.set(request, 'sent')
  if (wasCutOff && `${request.fields()}`.length < MAX_KEPT_ALIVE) request.keepAlive()
}

/** The service worker stores a change as it arrives, and keeps the order itself. htmx then only takes the answers in turn. */
function sendToWorker(request: PageRequest): Promise<Response> {
  const response = fetch(request.url, { method: 'POST', headers: request.headers, body: request.fields() })
  // A failure is handled when its turn comes.
  response.catch(() => {})
  return response
}

function sendBeforeUnload(): void {
  for (const [request, state] of pending) {
    if (state === 'waiting' && sendAsPageCloses(request.url, request.fields())) beaconed.add(request)
    if (request.source.id === 'composer') resendOnNextPage(Object.fromEntries(request.fields()))
  }
  pending.clear()
}
