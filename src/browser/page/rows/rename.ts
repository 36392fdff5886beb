import { closest, find, listen } from '../dom'
import { onRequest } from '../htmx/htmx'
import { sendAsPageCloses } from '../offline/service-worker'
import { closePanel } from './panels'

// Leaving a row's rename field saves it.

export function startRename(): void {
  onRequest('prepare', ({ source, isWrite }) => {
    if (isWrite) closest(source, '.renaming')?.toggleAttribute('data-saving', true)
  })
  onRequest('finish', ({ source }) => closest(source, '.renaming')?.removeAttribute('data-saving'))
  listen('focusout', '.row .renaming', saveOrClose)
  addEventListener('pagehide', saveAsPageCloses)
  // Safari gives no focus to a clicked button, so Cancel would look like a blur, and save.
  listen('pointerdown', '.row .renaming .btn', (_, event) => event.preventDefault())
}

function saveOrClose(panel: HTMLElement, { relatedTarget }: FocusEvent): void {
  const base = find<HTMLInputElement>('[name=base]', panel)
  const title = find<HTMLInputElement>('[name=title]', panel)
  const isBusy = panel.matches('[data-saving], [data-closing]')
  if (!title || isBusy || closest(relatedTarget, '.panel') === panel || !document.hasFocus()) return
  // The focus is between two elements just now, so the row is changed only once it has arrived.
  if (title.value === base?.value) setTimeout(() => closePanel(panel))
  else if (title.value !== title.defaultValue) title.form?.requestSubmit()
}

function saveAsPageCloses(): void {
  const title = find<HTMLInputElement>('.row .renaming:not([data-saving]) [name=title]')
  if (!title?.form || title.value === title.defaultValue) return
  const fields = [...new FormData(title.form)].map(([name, value]) => [name, `${value}`])
  sendAsPageCloses(title.form.action, new URLSearchParams(fields))
}
