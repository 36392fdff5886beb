import { findAll, listen } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
import type { Swap } from '../htmx/phases'

// A form is marked `data-dirty` while it holds something unsaved, and a morph then leaves it alone.

export function startDirtyForms(): void {
  listen<'input', HTMLInputElement>('input', 'input, textarea:not([data-autosave]), select', ({ form }) =>
    form?.toggleAttribute('data-dirty', true),
  )
  onRequest('prepare', ({ isWrite, isScripted, source }) => {
    if (isWrite && !isScripted) source.removeAttribute('data-dirty')
  })
  onRequest('finish', ({ isWrite, succeeded, source }) => {
    if (isWrite && !succeeded && source.id !== 'autosave') source.toggleAttribute('data-dirty', true)
  })
  onSwap('after', resetCleanForms)
}

/** A morph sets attributes, but a control that was once touched shows them only after a reset. */
function resetCleanForms({ isMorph, request }: Swap): void {
  if (!isMorph) return
  for (const form of findAll<HTMLFormElement>('main form:has(.field):not([data-dirty])')) {
    if (form === request?.source || !form.contains(document.activeElement)) form.reset()
  }
}
