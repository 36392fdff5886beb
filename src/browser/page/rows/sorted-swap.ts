import { compareCursors } from '@/model/todo/cursor'
import { find, findAll } from '../dom'
import { defineSwapStyle, morphElement } from '../htmx/htmx'
import { changesHeight, isLingering, postpone } from './linger'

// The `place` swap: each item goes where its `data-key` sorts, in place of any item with its id.

export function startSortedSwap(): void {
  defineSwapStyle('place', (rows, content, { added }) => placeItems(rows, [...content.children], added))
}

/** Returns the items that are in the page by now. */
export function placeItems(rows: HTMLElement, incoming: Element[], addedId?: string): HTMLElement[] {
  const items = incoming.filter((item) => item instanceof HTMLElement)
  // Rows that are there go before new ones, which must wait if any of those do.
  // The More link goes first, since it marks how far the list has been loaded.
  const rank = ({ id }: Element): number =>
    Number(id.startsWith('more')) + Number(document.getElementById(id) !== null)
  items.sort((a, b) => rank(b) - rank(a))
  return items.flatMap((item) => placeItem(rows, item, item.id === addedId) ?? [])
}

const comesAfter = (item: HTMLElement, other: HTMLElement): boolean =>
  compareCursors(item.dataset.key ?? '', other.dataset.key ?? '') > 0

const nextAfter = (rows: HTMLElement, item: HTMLElement): HTMLElement | null =>
  findAll(':scope > li', rows).find((other) => comesAfter(other, item)) ?? null

const staysPut = (rows: HTMLElement, old: HTMLElement, incoming: HTMLElement): boolean =>
  old.parentElement === rows && old.dataset.key === incoming.dataset.key

function placeItem(rows: HTMLElement, incoming: HTMLElement, isJustAdded: boolean): HTMLElement | undefined {
  const old = document.getElementById(incoming.id)
  if (Number(old?.dataset.version) > Number(incoming.dataset.version)) return undefined
  const apply = (): HTMLElement | undefined => swapItem(rows, incoming, isJustAdded)
  const shiftsRows = (): boolean => {
    if (old) return !staysPut(rows, old, incoming) || changesHeight(old, incoming)
    return !incoming.hasAttribute('data-gone') && (isLingering() || nextAfter(rows, incoming) !== null)
  }
  return postpone({ old, incoming, shiftsRows, apply }) ? undefined : apply()
}

function swapItem(rows: HTMLElement, incoming: HTMLElement, isJustAdded: boolean): HTMLElement | undefined {
  const old = document.getElementById(incoming.id)
  if (incoming.hasAttribute('data-gone')) {
    // A title that is being typed stays until it is saved or dropped.
    if (old && find('.renaming', old)) old.toggleAttribute('data-gone', true)
    else old?.remove()
    return undefined
  }
  const isInPlace = old && staysPut(rows, old, incoming)
  if (old) morphElement(old, incoming)

  const item = old ?? incoming
  const [more, justAdded] = [find(':scope > [id^=more]', rows), find('#just-added')]
  const isBeyondLoaded = more !== null && comesAfter(item, more)
  if (isBeyondLoaded && justAdded && (isJustAdded || justAdded.contains(item))) {
    if (!justAdded.contains(item)) justAdded.append(item)
  } else if (!isInPlace) {
    insertByKey(rows, item)
  }
  if (isJustAdded) item.scrollIntoView({ block: 'nearest' })
  return item
}

export function insertByKey(rows: HTMLElement, item: HTMLElement): void {
  const next = nextAfter(rows, item)
  if (item.parentElement === rows && item.nextElementSibling === next) return
  // A browser scrolls after a row that moves, if it has the focus or is the first in view.
  const { scrollX, scrollY } = window
  if (item.isConnected) item.style.overflowAnchor = 'none'
  if (item.isConnected && 'moveBefore' in rows) rows.moveBefore(item, next)
  else rows.insertBefore(item, next)
  if (item.contains(document.activeElement) && window.scrollY !== scrollY) scrollTo(scrollX, scrollY)
}
