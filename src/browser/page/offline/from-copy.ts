import { find, findAll } from '../dom'
import { onRequest } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'
import { FROM_COPY, isFromCopy, refresh } from '../live/updates'
import { todoIdOf } from '../rows/row'
import { onWorkerEvent } from './service-worker'

// When the server is slow or away, the service worker answers from its copy. The server's page then follows.

const RETRY_MS = 3000

export function startFromCopy(): void {
  onRequest('response', (request) => {
    const isEarly = request.succeeded && request.response.headers.get('X-Request-Id') === FROM_COPY
    if (isEarly && !isPassing(request)) document.body.dataset.asOf = FROM_COPY
  })
  onRequest('done', (request) => !request.isWrite && !isPassing(request) && follow())
  onWorkerEvent(({ moved, unsent }) => {
    if (moved && !document.hidden) refresh()
    if (moved && unsent) markSent(unsent)
  })
  // Safari and Firefox have no Background Sync. Asking for the page again is what sends the queue.
  setInterval(follow, RETRY_MS)
  queueMicrotask(follow)
}

/** The chips and a row's panels are soon gone, and need nothing to follow them. */
const isPassing = ({ isWrite, url }: PageRequest): boolean =>
  !isWrite && /\/(preview|options|rename)\b/.test(url)

function follow(): void {
  if ((isFromCopy() || find('#connection p')) && !document.hidden) refresh()
}

function markSent(unsent: string[]): void {
  for (const row of findAll('.row[id]:has(.sending)')) {
    if (!unsent.includes(todoIdOf(row))) find('.sending', row)?.remove()
  }
}
