import { listen } from '../dom'

export function startCopy(): void {
  listen('click', '[data-copy]', (button) => {
    button.parentElement?.querySelector('input')?.select()
    // The newer clipboard interface is missing on plain HTTP.
    if (document.execCommand('copy')) button.textContent = button.dataset.copied ?? ''
  })
}
