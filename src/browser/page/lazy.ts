import { catchUp, find } from './dom'
import { onSwap } from './htmx/htmx'

// Keeps what a cold page does not need out of its script.

const GESTURES = ['click', 'input', 'change', 'submit', 'focusin', 'focusout', 'keydown']

/**
 * Loads a module and calls its start function, once a selector matches or a test passes. That is checked now,
 * after each swap and on each input.
 */
export function loadWhen(need: string | (() => boolean), load: () => Promise<() => void>): void {
  const isNeeded = typeof need === 'string' ? () => find(need) !== null : need
  let isAsked = false

  const check = async (): Promise<void> => {
    if (isAsked || !isNeeded()) return
    isAsked = true
    const missed: Event[] = []
    const arrival = new AbortController()
    for (const name of GESTURES)
      document.addEventListener(name, (event) => missed.push(event), { signal: arrival.signal })
    const start = await load().catch(() => undefined)
    arrival.abort()
    // After a failure the page works as it does without the module, and the next check asks again.
    if (start) catchUp(start, missed)
    else isAsked = false
  }
  onSwap('after', check)
  document.addEventListener('input', check, { capture: true })
  // A test may be slow, as reading the device's zone is, so it waits until the page has been drawn.
  if (typeof need === 'string') void check()
  else requestAnimationFrame(() => setTimeout(check))
}
