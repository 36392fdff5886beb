import { onSwap } from '../htmx/htmx'

/** The theme is set on `<html>`, which no swap reaches, so each new body carries it too. */
export function startTheme(): void {
  onSwap('before', ({ page }) => {
    if (!page?.dataset.release) return
    const { dataset } = document.documentElement
    if (page.dataset.chosenTheme) dataset.theme = page.dataset.chosenTheme
    else delete dataset.theme
  })
}
