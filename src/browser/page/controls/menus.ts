import { closest, find, findAll, listen } from '../dom'
import { on } from '../htmx/htmx'

// Small comforts for controls that also work without them.

function closeMenu(menu: HTMLDetailsElement): void {
  if (menu.contains(document.activeElement)) find('summary', menu)?.focus()
  menu.open = false
}

const openMenus = (): HTMLDetailsElement[] => findAll('.pop[open]')

document.addEventListener('click', ({ target }) => {
  for (const menu of openMenus()) if (closest(target, '.pop') !== menu) closeMenu(menu)
})

document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') openMenus().forEach(closeMenu)
  // This Enter only confirms a composed character.
  if (event.key === 'Enter' && event.isComposing) event.preventDefault()
})

on('config:request', ({ request }) => {
  const menu = closest<HTMLDetailsElement>(request.submitter ?? null, '.pop')
  if (menu) closeMenu(menu)
})

listen('click', '[data-select-all]', () => {
  const boxes = findAll<HTMLInputElement>('[name=ids]:enabled')
  const checked = !boxes.every((box) => box.checked)
  for (const box of boxes) box.checked = checked
})

listen('click', '[data-copy]', (button) => {
  find<HTMLInputElement>('#secret-value')?.select()
  // The newer clipboard interface is missing on plain HTTP.
  if (document.execCommand('copy')) button.textContent = 'Copied'
})

let firstClicked: HTMLElement | null = null

// The first half of a double click can take its row away, and put the next one under the pointer.
document.addEventListener(
  'click',
  (event) => {
    const row = closest(event.target, '.row')
    if (event.detail <= 1) firstClicked = row
    else if (row && row !== firstClicked) event.preventDefault()
  },
  { capture: true },
)
