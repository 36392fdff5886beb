import { find } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'

// A request that takes long enough to notice marks the page as busy, which the stylesheet shows as a bar.

const NOTICEABLE_MS = 150

const timers = new WeakMap<PageRequest, ReturnType<typeof setTimeout>>()
const slow = new Set<PageRequest>()

export function startLoading(): void {
  onRequest('send', (request) => {
    // The chips are only a preview, which nobody waits for.
    if (request.source.id === 'chips') return
    const timer = setTimeout(() => {
      slow.add(request)
      show()
    }, NOTICEABLE_MS)
    timers.set(request, timer)
  })
  onRequest('finish', (request) => {
    clearTimeout(timers.get(request))
    slow.delete(request)
    show()
  })
  onSwap('after', show)
}

function show(): void {
  const main = find('#main')
  if (main) main.ariaBusy = slow.size > 0 ? 'true' : null
}
