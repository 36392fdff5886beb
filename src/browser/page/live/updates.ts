import { newId } from '@/model/ids'
import { keepUnsent } from '../composer/unsent'
import { find, findAll, here } from '../dom'
import { type Exchange, htmx, isWrite, on } from '../htmx/htmx'

// Applies what the server says has changed, at a moment when that disturbs nothing.

let holds = 0
let held: string[] = []
let isStale = false
const releases = new WeakMap<Exchange, () => void>()

/** Updates wait until the returned function is called. */
export function holdUpdates(): () => void {
  holds++
  return () => {
    holds--
    flush()
  }
}

// Each of our own writes comes back on the stream too. By going last, the stream always has the last word.
on('config:request', (exchange) => {
  if (isWrite(exchange)) releases.set(exchange, holdUpdates())
})
on('finally:request', (exchange) => releases.get(exchange)?.())

export function apply(partials: string): void {
  held.push(partials)
  flush()
}

export function refresh(): void {
  isStale = true
  flush()
}

/** What was said about the last page does not concern this one. */
export function forgetUpdates(): void {
  held = []
}

function flush(): void {
  if (holds > 0) return
  for (const text of held.splice(0)) void swap(text, 'none')
  if (!isStale) return
  isStale = false
  const release = holdUpdates()
  fetchPage()
    .catch(() => document.dispatchEvent(new Event('tickbox:unreachable')))
    .finally(release)
}

export const rowsLoaded = (): number => findAll('#rows > .row:not(#more ~ *)').length

async function fetchPage(): Promise<void> {
  const address = here()
  const headers = { 'HX-Request': 'true', 'HX-Request-Type': 'full', 'Live-Refresh': `${rowsLoaded()}` }
  const answer = await fetch(address, { headers, signal: AbortSignal.timeout(15_000) })
  const signIn = answer.headers.get('HX-Redirect')
  if (signIn) return location.assign(signIn)
  if (answer.status >= 500 || !answer.headers.has('X-Request-Id')) throw new Error('No page came back.')

  const text = await answer.text()
  if (address !== here()) return
  // A write or a drag began meanwhile, and this page is from before it.
  if (holds > 1) return refresh()
  if (wouldLoseTyping(text)) return void setTimeout(refresh, 3000)
  const title = find<HTMLInputElement>('#new-todo')?.value
  if (title && !text.includes('id="composer"')) keepUnsent({ id: newId(), title })
  await swap(text, 'outerMorph')
}

/** The new page may lack the very form or row that the user is typing in. */
function wouldLoseTyping(text: string): boolean {
  const busy = findAll('#details[data-dirty], .row:has(.renaming)')
  return busy.some(({ id }) => !text.includes(`id="${id}"`))
}

const swap = (text: string, swap: string): Promise<void> =>
  htmx.swap({ text, swap, target: document.body, sourceElement: document.body })
