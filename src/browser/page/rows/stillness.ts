import { find } from '../dom'

// Knows when the user has been still for long enough that the page may move.

const STILL_MS = 2000

/** Opening the page counts too, which is time zero. */
let lastStirred = 0
let timer: ReturnType<typeof setTimeout> | undefined

export function startStillness(): void {
  for (const name of ['pointerdown', 'pointermove', 'pointerup', 'touchmove', 'wheel', 'keydown', 'click']) {
    addEventListener(name, stir, { capture: true, passive: true })
  }
}

/** Starts the wait afresh. */
export function stir(): void {
  lastStirred = performance.now()
}

/** Takes the place of any earlier callback that is still waiting. */
export function whenStill(callback: () => void): void {
  const remaining = (): number => lastStirred + STILL_MS - performance.now()
  clearTimeout(timer)
  timer = setTimeout(() => {
    if (find('.dragging')) stir()
    if (remaining() > 0) whenStill(callback)
    else callback()
  }, remaining())
}
