import { find, listen } from '../dom'
import { onSwap } from '../htmx/htmx'

// Each list's Completed heading stays folded, or not, as it was left on this device.

const keyOf = ({ dataset }: HTMLElement): string => `folded ${dataset.fold}`

export function startCompleted(): void {
  listen('click', '[data-fold]', remember)
  onSwap('after', restore)
  queueMicrotask(restore)
}

/** The click comes before the fold changes. */
function remember(details: HTMLDetailsElement): void {
  if (details.open) localStorage.setItem(keyOf(details), '')
  else localStorage.removeItem(keyOf(details))
}

function restore(): void {
  const details = find<HTMLDetailsElement>('[data-fold]')
  if (details && keyOf(details) in localStorage) details.open = false
}
