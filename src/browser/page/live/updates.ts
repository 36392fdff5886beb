import { newId } from '@/model/ids'
import { MAX_JUST_ADDED } from '@/model/view'
import { addUnsent } from '../composer/unsent'
import { find, findAll, here } from '../dom'
import { morphPage, onRequest, swapPartials } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'
import { isOurs } from '../htmx/responses'
import { rowsLoaded, todoIdOf } from '../rows/row'

// Applies what the server says has changed, at a moment when that disturbs nothing.

/** The document gets this event when a refresh finds no server. */
export const UNREACHABLE = 'tickbox:unreachable'

/** How the service worker marks what it has made from its copy. */
export const FROM_COPY = 'offline'

export const isFromCopy = (): boolean => !!document.body.dataset.asOf?.startsWith(FROM_COPY)

let holds = 0
let held: string[] = []
let isStale = false

/** Each of our own writes comes back on the stream too. By going last, the stream always has the last word. */
export function startUpdates(): void {
  const releases = new WeakMap<PageRequest, () => void>()
  onRequest('queue', (request) => request.isWrite && releases.set(request, holdUpdates()))
  onRequest('done', (request) => releases.get(request)?.())
}

/** Updates wait until the returned function is called. */
export function holdUpdates(): () => void {
  holds++
  return () => {
    holds--
    flush()
  }
}

export function applyUpdate(partials: string): void {
  held.push(partials)
  flush()
}

export function refresh(): void {
  isStale = true
  flush()
}

/** What was said about the last page does not concern this one. */
export function dropHeldUpdates(): void {
  held = []
}

function flush(): void {
  if (holds > 0) return
  for (const partials of held.splice(0)) {
    // The user may have gone past this change already. A whole page waits until the server has them all.
    if (isFromCopy()) isStale = true
    else void swapPartials(partials)
  }
  if (!isStale) return
  isStale = false
  const release = holdUpdates()
  fetchPage()
    .catch(() => document.dispatchEvent(new Event(UNREACHABLE)))
    .finally(release)
}

async function fetchPage(): Promise<void> {
  const address = here()
  const added = findAll('#just-added > .row').slice(-MAX_JUST_ADDED).map(todoIdOf)
  const headers = {
    'Live-Added': added.join(),
    'HX-Request': 'true',
    'HX-Request-Type': 'full',
    'Live-Refresh': `${rowsLoaded()}`,
  }
  const response = await fetch(address, { headers, signal: AbortSignal.timeout(15_000) })
  const signIn = response.headers.get('HX-Redirect')
  if (signIn) return location.assign(signIn)
  if (response.status >= 500 || !isOurs(response)) throw new Error('No page came back.')

  const html = await response.text()
  if (address !== here()) return
  // A write or a drag began meanwhile, and this page is from before it.
  if (holds > 1) return refresh()
  if (wouldLoseTyping(html)) return void setTimeout(refresh, 3000)
  const title = find<HTMLInputElement>('#new-todo')?.value
  if (title && !html.includes('id="composer"')) addUnsent({ id: newId(), title })
  await morphPage(html)
}

/** The new page may lack the very form or row that the user is typing in. */
function wouldLoseTyping(html: string): boolean {
  const busy = findAll('[data-autosave][data-dirty], .row:has(.renaming)')
  return busy.some(({ id }) => !html.includes(`id="${id}"`))
}
