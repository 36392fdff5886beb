import { closest, find, findAll, findVisible } from '../dom'
import { on } from '../htmx/htmx'

// A swap can remove what had the focus. This puts it on the nearest thing that is left.

let heirs: (() => HTMLElement | null | undefined)[] = []
let isNavigation = false
let byKeyboard = false

/** After a shortcut, the next key should be a shortcut too, rather than a letter in the add field. */
export function skipNextAutofocus(): void {
  byKeyboard = true
}

export const controlOf = (row?: HTMLElement): HTMLElement | undefined =>
  row?.isConnected ? findVisible('.tick:enabled, .checkbox:enabled, a.title, button:enabled', row) : undefined

on('before:swap', (_, event) => {
  const main = event.detail.tasks.find(({ type }) => type === 'main')
  const isPage = main?.fragment.firstElementChild instanceof HTMLBodyElement
  isNavigation = isPage && main?.swapSpec.style === 'outerSync'
  // htmx would focus these after every swap, even one that only brings the page up to date.
  for (const field of [
    ...findAll('[autofocus]'),
    ...(main && isPage ? findAll('[autofocus]', main.fragment) : []),
  ]) {
    field.autofocus = false
    field.toggleAttribute('data-autofocus', true)
  }
  noteFocus()
})

on('finally:swap', () => {
  if (!isNavigation) return restoreFocus()
  // On a phone, focusing the add field would cover the new page with the keyboard.
  const wanted = matchMedia('(pointer: coarse)').matches
    ? '[data-autofocus]:not(#new-todo)'
    : '[data-autofocus]'
  const first = (byKeyboard ? undefined : findVisible(wanted)) ?? find('#main')
  first?.focus({ preventScroll: true })
  isNavigation = byKeyboard = false
})

export function noteFocus(): void {
  const focused = document.activeElement
  heirs = []
  if (!(focused instanceof HTMLElement) || focused === document.body) return
  const rows = findAll('.row')
  const row = closest(focused, '.row')
  const index = row ? rows.indexOf(row) : -1
  const nearby = row ? [row, ...rows.slice(index + 1), ...rows.slice(0, index).reverse()] : []
  heirs = [
    () => (focused.isConnected ? focused : document.getElementById(focused.id)),
    () => controlOf(nearby.find((row) => row.isConnected)),
    () => find('#main'),
  ]
}

export function restoreFocus(): void {
  for (const heir of heirs.splice(0)) {
    if (document.activeElement === document.body) heir()?.focus({ preventScroll: true })
  }
}
