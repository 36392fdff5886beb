import { closest, listen } from '../dom'
import type { Drag } from './drag'

// Tells a drag from a click or a scroll. A mouse drags after a few pixels, and a finger after a long press.

const DRAGGABLE = '.row > form:has(.tick:enabled)'
const SLACK_PX = 8
const LONG_PRESS_MS = 450

export function startPress(): void {
  let drag: Drag | undefined
  let isTouching = false

  listen('dragstart', DRAGGABLE, (_, event) => event.preventDefault())
  listen('contextmenu', DRAGGABLE, (_, event) => isTouching && event.preventDefault())
  // This stops the page from scrolling under a drag. Safari heeds it only if it was there before the touch.
  document.addEventListener('touchmove', (event) => drag && event.cancelable && event.preventDefault(), {
    passive: false,
  })

  listen('pointerdown', DRAGGABLE, (element, down) => {
    // A slow or sloppy press on a button must still press it.
    if (down.button !== 0 || !down.isPrimary || closest(down.target, 'button, input')) return
    const ended = new AbortController()
    const { signal } = ended
    const loading = import('./drag').catch(() => undefined)
    const start = (): void => {
      drag = onceLoaded(loading.then((module) => module?.dragRow(closest(element, '.row') ?? element, down)))
    }
    isTouching = down.pointerType !== 'mouse'
    const longPress = isTouching ? setTimeout(start, LONG_PRESS_MS) : undefined

    const move = (pointer: PointerEvent): void => {
      if (pointer.pointerId !== down.pointerId) return
      if (!drag && Math.hypot(pointer.x - down.x, pointer.y - down.y) > SLACK_PX) {
        if (isTouching) clearTimeout(longPress)
        else start()
      }
      drag?.move(pointer)
    }
    const end = (isDropped: boolean): void => {
      ended.abort()
      clearTimeout(longPress)
      if (drag) swallowClick()
      drag?.end(isDropped)
      drag = undefined
      isTouching = false
    }
    addEventListener('pointermove', move, { signal })
    addEventListener('pointerup', ({ pointerId }) => end(pointerId === down.pointerId), { signal })
    addEventListener('pointercancel', () => end(false), { signal })
  })
}

/** The first drag may be under way, or over, before its code has come. Its steps then follow in order. */
function onceLoaded(coming: Promise<Drag | undefined>): Drag {
  return {
    move: (pointer) => void coming.then((drag) => drag?.move(pointer)),
    end: (isDropped) => void coming.then((drag) => drag?.end(isDropped)),
  }
}

function swallowClick(): void {
  const swallow = (event: Event): void => {
    event.preventDefault()
    event.stopPropagation()
  }
  addEventListener('click', swallow, { capture: true, signal: AbortSignal.timeout(50) })
}
