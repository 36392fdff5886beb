import { find, findAll, findVisible } from '../dom'
import { onSwap } from '../htmx/htmx'
import type { Swap } from '../htmx/phases'
import { controlOf, focusedRow } from '../rows/row'
import { controlLeftFrom } from './back'

// Where the focus goes after a swap: to the start of a new page, or to the nearest thing that is left.

const restorers = new WeakMap<Swap, () => void>()
let skipsAutofocus = false

export function startFocus(): void {
  onSwap('before', (swap) => {
    disarmAutofocus(document)
    if (swap.page) disarmAutofocus(swap.page)
    restorers.set(swap, saveFocus())
  })
  onSwap('done', (swap) => {
    if (swap.isNavigation && swap.page) focusNewPage(swap)
    else restorers.get(swap)?.()
  })
}

/** After a shortcut, the next key should be a shortcut too, rather than a letter in the add field. */
export function skipNextAutofocus(): void {
  skipsAutofocus = true
}

/** Makes a change that may remove what has the focus. */
export function keepingFocus(change: () => void): void {
  const restore = saveFocus()
  change()
  restore()
}

export function focusMain(): void {
  find('#main')?.focus({ preventScroll: true })
}

/** htmx would focus these after every swap, even one that only brings the page up to date. */
function disarmAutofocus(within: ParentNode): void {
  for (const field of findAll('[autofocus]', within)) {
    field.autofocus = false
    field.toggleAttribute('data-autofocus', true)
  }
}

function focusNewPage({ request }: Swap): void {
  // On a phone, focusing the add field would cover the new page with the keyboard.
  const isTouch = matchMedia('(pointer: coarse)').matches
  const wanted = isTouch ? '[data-autofocus]:not(#new-todo), [data-asked]' : '[data-autofocus]'
  const field = skipsAutofocus ? undefined : findVisible(wanted)
  const row = request?.isHistory ? controlLeftFrom() : undefined
  const first = row ?? field ?? find('#main')
  first?.focus({ preventScroll: true })
  skipsAutofocus = false
}

/** Returns a function that, if the focus has been lost since, gives it to the nearest thing that is left. */
function saveFocus(): () => void {
  const focused = document.activeElement
  if (!(focused instanceof HTMLElement) || focused === document.body) return () => {}
  const nearby = rowsNear(focusedRow())
  const candidates = [
    () => (focused.isConnected ? focused : document.getElementById(focused.id)),
    () => controlOf(nearby.find((row) => row.isConnected)),
    () => find('#main'),
  ]
  return () => {
    for (const candidate of candidates) {
      if (document.activeElement === document.body) candidate()?.focus({ preventScroll: true })
    }
  }
}

/** The row itself, then those below it, then those above. */
function rowsNear(row: HTMLElement | null): HTMLElement[] {
  if (!row) return []
  const rows = findAll('.row')
  const index = rows.indexOf(row)
  return [...rows.slice(index), ...rows.slice(0, index).reverse()]
}
