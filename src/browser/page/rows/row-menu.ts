import { closest, find, findAll, isRightToLeft, listen } from '../dom'

// A row's menu floats by its ⋯ button. On a phone the stylesheet makes it a sheet instead.

const EDGE_PX = 8

export function startRowMenu(): void {
  listen('keydown', '.row .sheet', keepFocusInside)
}

/** It opens towards whichever half of the window has more room. */
export function placeMenu(row: Element): void {
  const sheet = find(':scope > .row-menu > .sheet', row)
  const button = find('.options', row)?.getBoundingClientRect()
  if (!sheet || !button) return
  const opensUp = button.top > innerHeight - button.bottom
  const offset = opensUp ? innerHeight - button.top : button.bottom
  const buttonEnd = isRightToLeft() ? document.documentElement.clientWidth - button.left : button.right
  sheet.style.setProperty(opensUp ? '--bottom' : '--top', `${offset}px`)
  sheet.style.setProperty('--start', `${Math.max(buttonEnd - sheet.offsetWidth, EDGE_PX)}px`)
  sheet.style.setProperty('--room', `${innerHeight - offset - EDGE_PX}px`)
}

/** Tab and the arrows go round the menu. */
function keepFocusInside(sheet: HTMLElement, event: KeyboardEvent): void {
  const { key, shiftKey, target } = event
  const by = { Tab: shiftKey ? -1 : 1, ArrowUp: -1, ArrowDown: 1 }[key]
  if (!by || closest(target, 'input')) return
  event.preventDefault()
  const controls = findAll('a, button, summary, [type=date], [name=phrase]', sheet).filter(
    (control) => control.matches('summary') || !closest(control, 'details:not([open])'),
  )
  const index = controls.findIndex((control) => control.matches(':focus'))
  controls.at((index + by) % controls.length)?.focus()
}
