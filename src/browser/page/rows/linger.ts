import { find, findAll } from '../dom'
import { defineSwapStyle, onSwap, swapInPlace } from '../htmx/htmx'
import type { Swap } from '../htmx/phases'
import { glide } from './glide'
import { ANY_ROW, todoIdOf } from './row'
import { stir, whenStill } from './stillness'
import { confirmTick, isTick } from './tick'

// Nothing moves under a finger. A change that would shift a row waits until the user has been still,
// unless the user asked for that very change. Meanwhile the row shows only whether it is ticked.

/** The latest change to each element, by its id if it has one. */
const postponed = new Map<string | Element, () => void>()
let currentSwap: Swap | undefined
let isSettling = false

export function startLinger(): void {
  onSwap('before', (swap) => {
    currentSwap = swap
    if (swap.isNavigation) postponed.clear()
  })
  defineSwapStyle('settle', (body) => {
    isSettling = true
    try {
      glide(() => {
        for (const change of postponed.values()) change()
      })
    } finally {
      postponed.clear()
      isSettling = false
    }
    return [body]
  })
}

interface Change {
  /** There is none if the element is new. */
  old: HTMLElement | null
  incoming: HTMLElement
  shiftsRows(): boolean
  apply(): void
}

/** Keeps a change for later if it has to wait, and says whether it does. If not, the caller makes it. */
export function postpone({ old, incoming, shiftsRows, apply }: Change): boolean {
  if (isSettling) return false
  const key = incoming.id || (old ?? incoming)
  if (isAskedFor(incoming, postponed.has(key)) || !shiftsRows()) {
    postponed.delete(key)
    return false
  }
  postponed.set(key, apply)
  // A morph skips what looks unchanged, and so would never say that this change is no longer wanted.
  old?.toggleAttribute('data-postponed', true)
  if (old) foreshadow(old, incoming)
  whenStill(() => postponed.size > 0 && swapInPlace('settle'))
  return true
}

export const isLingering = (): boolean => postponed.size > 0

/** Measures a copy of the incoming element beside the old one, unless they read the same. */
export function changesHeight(old: HTMLElement, incoming: HTMLElement): boolean {
  if (old.textContent === incoming.textContent) return false
  const copy = document.importNode(incoming, true)
  const { scrollX, scrollY } = window
  old.after(copy)
  const differs = copy.offsetHeight !== old.offsetHeight
  copy.remove()
  // A copied heading can fold the rows below it for this instant, and a shorter page loses its place.
  if (window.scrollY !== scrollY) scrollTo(scrollX, scrollY)
  return differs
}

function isAskedFor(incoming: HTMLElement, isPostponed: boolean): boolean {
  const request = currentSwap?.request
  if (!request || isTick(request)) return false
  // A whole page also repeats the rows that are already waiting.
  const isRepeated = isPostponed && currentSwap?.page && incoming.matches('li')
  return !isRepeated || request.url.includes(todoIdOf(incoming))
}

/** Shows as much of a change as takes no room. */
function foreshadow(old: HTMLElement, incoming: HTMLElement): void {
  if (old.matches('.row')) foreshadowRow(old, incoming)
  for (const row of findAll(ANY_ROW, old)) foreshadowRow(row, find(`#${row.id}`, incoming))
}

function foreshadowRow(row: HTMLElement, incoming: HTMLElement | null): void {
  const tick = find('.tick', row)
  const checked = incoming && (incoming.dataset.checked ?? find('.tick', incoming)?.ariaChecked)
  const wasChecked = tick?.ariaChecked
  const isLeaving = !incoming?.matches(ANY_ROW) && checked !== 'true' && wasChecked !== 'true'
  // Someone else's tick gets its two seconds too. A whole page does not say why a row has left it.
  const mayBeTicked = checked ? checked !== wasChecked : isLeaving && currentSwap?.page
  if (mayBeTicked && !row.hasAttribute('data-leaving')) stir()

  row.toggleAttribute('data-leaving', isLeaving)
  if (tick && checked) confirmTick(tick, checked === 'true')
  if (incoming?.dataset.version) row.dataset.version = incoming.dataset.version
}
