import { closest, find, findAll } from '../dom'
import { onRequest } from '../htmx/htmx'

// A menu is a `<details>`. This closes it on a click elsewhere, on Escape, and when one of its items is chosen.

export function startMenus(): void {
  document.addEventListener('click', ({ target }) => {
    for (const menu of openMenus()) if (closest(target, '.pop') !== menu) closeMenu(menu)
  })
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') openMenus().forEach(closeMenu)
  })
  onRequest('prepare', ({ submitter }) => {
    const menu = closest<HTMLDetailsElement>(submitter, '.pop')
    if (menu) closeMenu(menu)
  })
}

const openMenus = (): HTMLDetailsElement[] => findAll('.pop[open]')

function closeMenu(menu: HTMLDetailsElement): void {
  if (menu.contains(document.activeElement)) find('summary', menu)?.focus()
  menu.open = false
}
