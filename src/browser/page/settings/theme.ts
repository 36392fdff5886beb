import { onSwap } from '../htmx/htmx'

/** The theme and language are set on `<html>`, which no swap reaches, so each new body carries them too. */
export function startTheme(): void {
  onSwap('before', ({ page }) => {
    if (!page?.dataset.release) return
    const root = document.documentElement
    root.lang = page.dataset.language ?? root.lang
    root.dir = page.dataset.direction ?? root.dir
    const { dataset } = root
    if (page.dataset.chosenTheme) dataset.theme = page.dataset.chosenTheme
    else delete dataset.theme
  })
}
