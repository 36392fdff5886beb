import { findAll, listen } from '../dom'
import { holdUpdates } from '../live/updates'
import { moveRow, returnToKey } from './move'
import { todoIdOf } from './row'

const SLACK_PX = 6
const EDGE_PX = 110

export function startDrag(): void {
  listen('dragstart', '.options', (_, event) => event.preventDefault())
  // Pointer events serve mouse and touch alike.
  listen('pointerdown', '[data-sortable] .options', followPointer)
}

/** Open and completed todos are ordered apart, and the first part of the key tells which a row is. */
const peersOf = (row: HTMLElement): HTMLElement[] =>
  findAll(`#rows > .row[data-key^="${row.dataset.key?.[0]}_"]`)

function followPointer(grip: HTMLElement, down: PointerEvent): void {
  const row = grip.closest<HTMLElement>('.row')
  if (!row || down.button !== 0) return
  const ended = new AbortController()
  const { signal } = ended
  let y = down.clientY
  let drag: { from: number; release(): void } | undefined

  const follow = (): void => {
    if (signal.aborted) return
    if (y < EDGE_PX || y > innerHeight - EDGE_PX) scrollBy(0, y < EDGE_PX ? -10 : 10)
    makeWay(row, y)
    requestAnimationFrame(follow)
  }
  const move = ({ clientY }: PointerEvent): void => {
    y = clientY
    if (drag || Math.abs(y - down.clientY) < SLACK_PX) return
    drag = { from: peersOf(row).indexOf(row), release: holdUpdates() }
    row.classList.add('dragging')
    follow()
  }
  const end = ({ type }: PointerEvent): void => {
    ended.abort()
    if (!drag) return
    makeWay(row, y)
    row.classList.remove('dragging')
    swallowClick()
    if (type === 'pointerup' && peersOf(row).indexOf(row) !== drag.from) drop(row)
    else returnToKey(row)
    drag.release()
  }
  // Otherwise a quick drag ends in an unseen fling, and the next tap only stops that.
  grip.addEventListener('touchmove', (event) => drag && event.cancelable && event.preventDefault(), {
    passive: false,
    signal,
  })
  document.addEventListener('pointermove', move, { signal })
  document.addEventListener('pointerup', end, { signal })
  document.addEventListener('pointercancel', end, { signal })
}

/** The neighbours move, not the row, since taking a touched element out of the page ends the touch. */
function makeWay(row: HTMLElement, y: number): void {
  const peers = peersOf(row)
  const index = peers.indexOf(row)
  const box = (peer: HTMLElement): DOMRect => peer.getBoundingClientRect()
  const { height } = box(row)
  // Each is passed only once the row would then be under the pointer, so that rows never flutter.
  for (const peer of peers.slice(0, index).reverse())
    if (y < box(peer).top + Math.min(height, box(peer).height)) row.after(peer)
  for (const peer of peers.slice(index + 1))
    if (y > box(peer).bottom - Math.min(height, box(peer).height)) row.before(peer)
}

function drop(row: HTMLElement): void {
  const peers = peersOf(row)
  const [previous, next] = [-1, 1].map((by) => peers[peers.indexOf(row) + by])
  if (previous) moveRow(row, { after: todoIdOf(previous) })
  else if (next) moveRow(row, { before: todoIdOf(next) })
}

function swallowClick(): void {
  const swallow = (event: Event): void => {
    event.preventDefault()
    event.stopPropagation()
  }
  addEventListener('click', swallow, { capture: true, signal: AbortSignal.timeout(50) })
}
