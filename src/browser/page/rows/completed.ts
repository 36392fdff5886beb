import { recall, remember } from '../device-storage'
import { find, listen } from '../dom'
import { onSwap } from '../htmx/htmx'

// Each list's Completed heading stays folded, or not, as it was left on this device.

const keyOf = ({ dataset }: HTMLElement): string => `folded ${dataset.fold}`

export function startCompleted(): void {
  listen('click', '[data-fold]', noteFold)
  onSwap('after', restore)
  queueMicrotask(restore)
}

/** The click comes before the fold changes. */
function noteFold(details: HTMLDetailsElement): void {
  remember(keyOf(details), details.open ? '' : null)
}

function restore(): void {
  const details = find<HTMLDetailsElement>('[data-fold]')
  if (details && recall(keyOf(details)) !== null) details.open = false
}
