import { queueableAt } from '@/model/offline/change'
import { resendOnNextPage } from '../composer/resend'
import { onRequest } from '../htmx/htmx'
import type { PageRequest, RequestPhases } from '../htmx/phases'

// The queue of writes ends with the page. This sees that what is still in it does not.

/** Each write that has no answer yet, oldest first, and how far it has got. */
const pending = new Map<PageRequest, 'waiting' | 'sent' | 'with worker'>()

export function startPendingWrites(): void {
  onRequest('queue', (request) => request.isWrite && track(request))
  onRequest('send', (request) => {
    if (pending.get(request) === 'waiting') pending.set(request, 'sent')
  })
  onRequest('finish', (request) => pending.delete(request))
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

/** The service worker stores a change as it arrives, and keeps the order itself. htmx then only takes the answers in turn. */
function sendToWorker(request: PageRequest): Promise<Response> {
  const response = fetch(request.url, { method: 'POST', headers: request.headers, body: request.fields() })
  // A failure is handled when its turn comes.
  response.catch(() => {})
  return response
}

function sendBeforeUnload(): void {
  for (const [request, state] of pending) {
    if (state === 'waiting') navigator.sendBeacon(request.url, request.fields())
    if (request.source.id === 'composer') resendOnNextPage(Object.fromEntries(request.fields()))
  }
  pending.clear()
}
