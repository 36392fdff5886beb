import { find, listen } from '../dom'

export function startCopy(): void {
  listen('click', '[data-copy]', (button) => {
    find<HTMLInputElement>('#secret-value')?.select()
    // The newer clipboard interface is missing on plain HTTP.
    if (document.execCommand('copy')) button.textContent = button.dataset.copied ?? ''
  })
}
