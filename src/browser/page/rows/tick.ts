import { onRequest, onSwap } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'

// A tick shows at once. The answer confirms it, and a failure takes it back.

/** Each tick that has no answer yet, oldest first. */
const unanswered = new Map<PageRequest, { tick: HTMLElement; done: boolean }>()

export function startTick(): void {
  onRequest('prepare', (request) => {
    const tick = request.submitter
    if (!tick || !isTick(request)) return
    const done = tick.ariaChecked !== 'true'
    unanswered.set(request, { tick, done })
    presume(tick, done)
  })
  // The answer to one tick knows nothing of those that came after it.
  onSwap('after', (swap) => {
    for (const [request, { tick, done }] of unanswered) if (request !== swap.request) presume(tick, done)
  })
  onRequest('finish', (request) => {
    const tick = unanswered.get(request)?.tick
    unanswered.delete(request)
    if (tick?.dataset.stood && !request.succeeded) show(tick, tick.dataset.stood === 'true')
  })
}

export const isTick = ({ submitter }: PageRequest): boolean => submitter?.matches('.tick') ?? false

/** Shows how the server says that the todo stands. */
export function confirmTick(tick: HTMLElement, done: boolean): void {
  delete tick.dataset.stood
  show(tick, done)
}

function presume(tick: HTMLElement, done: boolean): void {
  // Of several quick ticks that all fail, the first knows how the todo really stands.
  tick.dataset.stood ??= `${tick.ariaChecked}`
  show(tick, done)
}

function show(tick: HTMLElement, done: boolean): void {
  const form = tick.closest('form')
  const action = form?.getAttribute('action') ?? ''
  tick.ariaChecked = `${done}`
  form?.setAttribute('action', action.replace(/\w+$/, done ? 'reopen' : 'complete'))
}
