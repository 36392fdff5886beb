import { closest, listen } from '../dom'

// Tells a drag from a click or a scroll. A mouse drags after a few pixels, and a finger after a long press.

const SLACK_PX = 8
const LONG_PRESS_MS = 450

export interface Drag {
  move(pointer: PointerEvent): void
  end(isDropped: boolean): void
}

/** `begin` is called when a press on what matches has become a drag. */
export function onDrag(selector: string, begin: (element: HTMLElement, pointer: PointerEvent) => Drag): void {
  let drag: Drag | undefined
  let isTouching = false

  listen('dragstart', selector, (_, event) => event.preventDefault())
  listen('contextmenu', selector, (_, event) => isTouching && event.preventDefault())
  // This stops the page from scrolling under a drag. Safari heeds it only if it was there before the touch.
  document.addEventListener('touchmove', (event) => drag && event.cancelable && event.preventDefault(), {
    passive: false,
  })

  listen('pointerdown', selector, (element, down) => {
    // A slow or sloppy press on a button must still press it.
    if (down.button !== 0 || !down.isPrimary || closest(down.target, 'button, input')) return
    const ended = new AbortController()
    const { signal } = ended
    const start = (): void => {
      drag = begin(element, down)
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

function swallowClick(): void {
  const swallow = (event: Event): void => {
    event.preventDefault()
    event.stopPropagation()
  }
  addEventListener('click', swallow, { capture: true, signal: AbortSignal.timeout(50) })
}
