import { closest, find, findAll, findVisible } from '../dom'
import { holdUpdates } from '../live/updates'
import { arePeers, dropOn, dropTargetOf, type Slot, slotAt } from './drop'
import { isMovable, moveRow, returnToKey } from './move'
import { todoIdOf } from './row'

// A row is dragged among its neighbours to reorder it, into another section, or onto a list or a day.

const EDGE_PX = 110
const BOARD_EDGE_PX = 40

export interface Drag {
  move(pointer: PointerEvent): void
  end(isDropped: boolean): void
}

const peersOf = (row: HTMLElement): HTMLElement[] =>
  isMovable(row)
    ? findAll(':scope > .row', row.parentElement ?? row).filter((other) => arePeers(row, other))
    : []

export function dragRow(row: HTMLElement, down: PointerEvent): Drag {
  const release = holdUpdates()
  const from = peersOf(row).indexOf(row)
  const home = dropTargetOf(row)?.dataset.drop
  const label = labelFor(row)
  let { x, y } = down
  let target: HTMLElement | null = null
  let slot: Slot | undefined

  const mark = (isOn: boolean): void => {
    if (slot) slot.row.classList.toggle(`drop-${slot.side}`, isOn)
    else target?.classList.toggle('drop-here', isOn)
  }
  const aim = (): void => {
    const under = document.elementFromPoint(x, y)
    const found = dropTargetOf(under)
    mark(false)
    target = found?.dataset.drop === home ? null : found
    slot = slotAt(under, y, row)
    mark(true)
    Object.assign(label.style, { left: `${x}px`, top: `${y}px` })
    if (!closest(under, '.sidebar') && !target && !slot) makeWay(row, y)
    else if (isMovable(row)) returnToKey(row)
  }
  const follow = (): void => {
    if (!label.isConnected) return
    // Only towards an edge that the pointer has moved to, and not while it is over the sidebar.
    if (!isOverSidebar(x)) {
      if (y < Math.min(EDGE_PX, down.y - 10)) scrollBy(0, -10)
      if (y > Math.max(innerHeight - EDGE_PX, down.y + 10)) scrollBy(0, 10)
    }
    scrollBoard(x, y, down)
    aim()
    requestAnimationFrame(follow)
  }
  row.classList.add('dragging')
  document.documentElement.toggleAttribute('data-dragging', true)
  follow()

  return {
    move(pointer) {
      x = pointer.x
      y = pointer.y
    },
    end(isDropped) {
      aim()
      label.remove()
      row.classList.remove('dragging')
      document.documentElement.removeAttribute('data-dragging')
      mark(false)
      const hasMoved = peersOf(row).indexOf(row) !== from
      if (isDropped && slot) dropInSlot(row, slot)
      else if (isDropped && target) dropOn(target, row)
      else if (isDropped && hasMoved) dropAmongPeers(row)
      else if (hasMoved) returnToKey(row)
      release()
    },
  }
}

function isOverSidebar(x: number): boolean {
  const sidebar = findVisible('.sidebar')?.getBoundingClientRect()
  return sidebar !== undefined && x >= sidebar.left && x <= sidebar.right
}

/** Near an edge that the pointer has moved towards, a board scrolls sideways and a column up or down. */
function scrollBoard(x: number, y: number, down: PointerEvent): void {
  const under = document.elementFromPoint(x, y)
  const [board, rows] = [closest(under, '#board'), closest(under, '.column > .rows')]
  const step = (at: number, from: number, start: number, end: number): number => {
    if (at < Math.min(start + BOARD_EDGE_PX, from - 10)) return -10
    return at > Math.max(end - BOARD_EDGE_PX, from + 10) ? 10 : 0
  }
  if (!board) return
  const { left, right } = board.getBoundingClientRect()
  board.scrollBy(step(x, down.x, left, right), 0)
  if (!rows) return
  const { top, bottom } = rows.getBoundingClientRect()
  rows.scrollBy(0, step(y, down.y, top, bottom))
}

/** The row itself stays in its list, so its title goes along with the pointer. */
function labelFor(row: HTMLElement): HTMLElement {
  const label = document.createElement('bdi')
  label.className = 'dragged-title'
  label.textContent = find('.title', row)?.textContent ?? null
  return document.body.appendChild(label)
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

function dropAmongPeers(row: HTMLElement): void {
  const peers = peersOf(row)
  const [previous, next] = [-1, 1].map((by) => peers[peers.indexOf(row) + by])
  if (previous) moveRow(row, { after: todoIdOf(previous) })
  else if (next) moveRow(row, { before: todoIdOf(next) })
}

function dropInSlot(row: HTMLElement, slot: Slot): void {
  const id = todoIdOf(slot.row)
  moveRow(row, slot.side === 'before' ? { before: id } : { after: id })
}
