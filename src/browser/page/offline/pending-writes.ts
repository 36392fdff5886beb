import { href } from '@/http/routing/href'
import { queueableAt } from '@/model/offline/change'
import { keepUnsent } from '../composer/unsent'
import { keep, recall } from '../tab-storage'
import { type Exchange, fieldsOf, isWrite, on } from '../htmx/htmx'

// The queue of writes ends with the page. This sees that what is still in it does not.

const unanswered = new Set<Exchange>()
const started = new WeakSet<Exchange>()
const early = new WeakSet<Exchange>()

on('config:request', (exchange) => {
  if (!isWrite(exchange)) return
  const overtakesNone = [...unanswered].every((earlier) => early.has(earlier))
  unanswered.add(exchange)
  if (overtakesNone && navigator.serviceWorker?.controller && queueableAt(exchange.request.action))
    sendEarly(exchange)
})
on('before:request', (exchange) => started.add(exchange))
on('finally:request', (exchange) => unanswered.delete(exchange))

/** The service worker stores a change as it arrives, and keeps the order itself. htmx then only takes the answers in turn. */
function sendEarly(exchange: Exchange): void {
  const { action, headers } = exchange.request
  const body = new URLSearchParams([...exchange.request.body].map(([name, value]) => [name, `${value}`]))
  const answer = fetch(action, { method: 'POST', headers, body })
  // A failure is handled when its turn comes.
  answer.catch(() => {})
  exchange.fetch = () => answer
  early.add(exchange)
  started.add(exchange)
}

addEventListener('pagehide', () => {
  const writes = [...unanswered]
  unanswered.clear()
  for (const { request } of writes.filter((write) => !started.has(write)))
    navigator.sendBeacon(request.action, request.body)
  // No answer can come now, so the next page sends the new todos again. Their ids make that harmless.
  const adds = writes.filter(({ sourceElement }) => sourceElement.id === 'composer')
  if (adds.length > 0) keep('leftover', [...recall('leftover'), ...adds.map(fieldsOf)])
})

async function sendLeftovers(): Promise<void> {
  for (const fields of recall<Record<string, string>>('leftover')) {
    const request = { method: 'POST', body: new URLSearchParams(fields), headers: { 'HX-Request': 'true' } }
    const answer = await fetch(href('/todos'), { ...request, signal: AbortSignal.timeout(5000) }).catch(
      () => undefined,
    )
    if (!answer?.ok) keepUnsent(fields)
    keep('leftover', recall('leftover').slice(1))
  }
}

void sendLeftovers()
