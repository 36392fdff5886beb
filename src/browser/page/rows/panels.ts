import { closest, find, findAll, listen } from '../dom'
import { noteFocus, restoreFocus } from '../navigation/focus'
import { isWrite, on, succeeded } from '../htmx/htmx'

// A row's rename and options panels, which the server renders and htmx puts inside the row.

function closePanel(panel: HTMLElement | null): void {
  const row = closest(panel, '.row')
  if (!panel || !row || panel.hasAttribute('data-closing')) return
  // Removing a focused field blurs it, which would otherwise save it.
  panel.toggleAttribute('data-closing', true)
  noteFocus()
  if (row.hasAttribute('data-gone')) row.remove()
  else panel.remove()
  restoreFocus()
}

on('config:request', (exchange, event) => {
  const { sourceElement } = exchange
  const row = closest(sourceElement, '.row')
  if (isWrite(exchange)) closest(sourceElement, '.renaming')?.toggleAttribute('data-saving', true)
  else if (row && sourceElement.matches('.options, .reschedule') && find('.panel:not(.renaming)', row)) {
    event.preventDefault()
    closePanel(find('.panel', row))
  }
})

on('after:request', (exchange) => {
  const { sourceElement, target } = exchange
  if (!succeeded(exchange)) return
  if (isWrite(exchange) && !sourceElement.hasAttribute('data-stays'))
    closePanel(closest(sourceElement, '.panel'))
  if (exchange.select === '.panel' && target instanceof Element) {
    for (const panel of [...findAll('.panel', target), ...findAll('.panel:not(.renaming)')]) closePanel(panel)
  }
})

on('finally:request', ({ sourceElement, select, target }) => {
  closest(sourceElement, '.renaming')?.removeAttribute('data-saving')
  if (select !== '.panel' || !(target instanceof Element)) return
  const first = find('.panel [name=title]', target) ?? find('.panel button', target)
  first?.focus()
  if (first instanceof HTMLInputElement) first.setSelectionRange(first.value.length, first.value.length)
})

listen('focusout', '.row .renaming', (panel, { relatedTarget }) => {
  const [base, title] = [
    find<HTMLInputElement>('[name=base]', panel),
    find<HTMLInputElement>('[name=title]', panel),
  ]
  const isBusy = panel.matches('[data-saving], [data-closing]')
  if (!title || isBusy || closest(relatedTarget, '.panel') === panel || !document.hasFocus()) return
  // The focus is between two elements just now, so the row is changed only once it has arrived.
  if (title.value === base?.value) setTimeout(() => closePanel(panel))
  else if (title.value !== title.defaultValue) title.form?.requestSubmit()
})

// Safari gives no focus to a clicked button, so Cancel would look like a blur, and save.
listen('pointerdown', '.row .renaming .btn', (_, event) => event.preventDefault())

listen('click', '.row [data-close]', (link, event) => {
  event.preventDefault()
  closePanel(closest(link, '.panel'))
})

listen('keydown', '.row', (row, { key, isComposing }) => {
  if (key === 'Escape' && !isComposing) closePanel(find('.panel', row))
})

document.addEventListener('click', ({ target }) => {
  const panel = find('.row .panel:not(.renaming)')
  if (panel && !closest(target, '.row')) closePanel(panel)
})
