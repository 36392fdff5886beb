import { compareCursors } from '@/model/todo/cursor'
import { find, findAll } from '../dom'
import { defineSwapStyle, morphElement } from '../htmx/htmx'

// The `place` swap: each item goes where its `data-key` sorts, in place of any item with its id.

export function startSortedSwap(): void {
  defineSwapStyle('place', (rows, content, { added }) => {
    // The More link goes first, since it marks how far the list has been loaded.
    const items = [...findAll('#more', content), ...findAll('li[id]:not(#more)', content)]
    return items.flatMap((item) => swapItem(rows, item, item.id === added) ?? [])
  })
}

const comesAfter = (item: HTMLElement, other: HTMLElement): boolean =>
  compareCursors(item.dataset.key ?? '', other.dataset.key ?? '') > 0

function swapItem(rows: HTMLElement, incoming: HTMLElement, isJustAdded: boolean): HTMLElement | undefined {
  const old = document.getElementById(incoming.id)
  if (incoming.hasAttribute('data-gone')) {
    // A title that is being typed stays until it is saved or dropped.
    if (old && find('.renaming', old)) old.toggleAttribute('data-gone', true)
    else old?.remove()
    return undefined
  }
  if (Number(old?.dataset.version) > Number(incoming.dataset.version)) return undefined
  if (old) morphElement(old, incoming)

  const item = old ?? incoming
  const [more, justAdded] = [find('#more'), find('#just-added')]
  const isBeyondLoaded = more !== null && comesAfter(item, more)
  if (isBeyondLoaded && justAdded && (isJustAdded || justAdded.contains(item))) {
    if (!justAdded.contains(item)) justAdded.append(item)
  } else {
    insertByKey(rows, item)
  }
  if (isJustAdded) item.scrollIntoView({ block: 'nearest' })
  return item
}

export function insertByKey(rows: HTMLElement, item: HTMLElement): void {
  const next = findAll(':scope > li', rows).find((other) => comesAfter(other, item)) ?? null
  if (item.parentElement === rows && item.nextElementSibling === next) return
  // A browser scrolls after a row that moves, if it has the focus or is the first in view.
  const { scrollX, scrollY } = window
  if (item.isConnected) item.style.overflowAnchor = 'none'
  if (item.isConnected && 'moveBefore' in rows) rows.moveBefore(item, next)
  else rows.insertBefore(item, next)
  if (item.contains(document.activeElement) && window.scrollY !== scrollY) scrollTo(scrollX, scrollY)
}
