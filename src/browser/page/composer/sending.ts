import { find, findAll, fromTemplate } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'

// A todo shows as it was typed until its answer comes, unless that comes too soon for anyone to be waiting.

const UNNOTICED_MS = 50
/** The service worker gives the server a head start, and then answers with the real row. */
const UNNOTICED_WITH_WORKER_MS = 200

/** Each add that has no answer yet, and its stand-in once that is due. */
const sending = new Map<PageRequest, HTMLElement | undefined>()

export function startSending(): void {
  onRequest('queue', (request) => {
    const title = request.fields().get('title')?.trim()
    if (request.source.id !== 'composer' || !title) return
    sending.set(request, undefined)
    const wait = navigator.serviceWorker?.controller ? UNNOTICED_WITH_WORKER_MS : UNNOTICED_MS
    setTimeout(() => sending.has(request) && showStandIn(request, title), wait)
  })
  // A swap knows nothing of these rows, so they step aside for it.
  onSwap('before', ({ request }) => {
    for (const row of sending.values()) row?.remove()
    if (request) sending.delete(request)
  })
  onSwap('after', placeAll)
  onRequest('finish', (request) => {
    sending.get(request)?.remove()
    sending.delete(request)
  })
}

function showStandIn(request: PageRequest, title: string): void {
  const row = fromTemplate('sending-todo', title)
  sending.set(request, row)
  placeAll()
  row?.scrollIntoView({ block: 'nearest' })
}

/** After the open todos of its section, which is where most new ones go. */
function placeAll(): void {
  // At the end of a list that is partly loaded, it would scroll to More and load that.
  const rows = find(find('#more, #board') ? '#just-added' : '#rows, [data-chosen] > .rows')
  for (const [{ source }, row] of sending) {
    if (!row || row.isConnected || !rows || !source.isConnected) continue
    const lastOpen = findAll(':scope > .row:not(:has(.done))', rows).at(-1)
    const nextSection = find(find('[data-adding]') ? '[data-adding] ~ .section' : '.section', rows)
    if (nextSection) nextSection.before(row)
    // Beside the More link, showing it would load the next page.
    else if (lastOpen?.nextElementSibling?.id === 'more') find('#just-added')?.append(row)
    else if (lastOpen) lastOpen.after(row)
    else rows.prepend(row)
  }
}
