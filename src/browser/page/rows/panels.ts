import { closest, find, findAll, listen } from '../dom'
import { appendFrom, onRequest } from '../htmx/htmx'
import type { PageRequest, RequestPhases } from '../htmx/phases'
import { keepingFocus } from '../navigation/focus'

// Opens and closes a row's rename and options panels, which the server renders and htmx puts inside the row.

const OPTIONS_PANEL = '.panel:not(.renaming)'
const OPENER = '.options, .reschedule, .rename, [data-opens-panel]'

export function startPanels(): void {
  onRequest('check', openInRow)
  onRequest('response', closeOutdated)
  onRequest('finish', focusOpened)

  listen('click', '.row [data-close]', (link, event) => {
    event.preventDefault()
    closePanel(closest(link, '.panel'))
  })
  listen('keydown', '.row', (row, { key, isComposing }) => {
    if (key === 'Escape' && !isComposing) closePanel(find('.panel', row))
  })
  document.addEventListener('click', ({ target }) => {
    if (!closest(target, '.row')) closePanel(find(`.row ${OPTIONS_PANEL}`))
  })
}

export function closePanel(panel: HTMLElement | null): void {
  const row = closest(panel, '.row')
  if (!panel || !row || panel.hasAttribute('data-closing')) return
  // Removing a focused field blurs it, which would otherwise save it.
  panel.toggleAttribute('data-closing', true)
  keepingFocus(() => (row.hasAttribute('data-gone') ? row : panel).remove())
}

/** The row that a request opens a panel in, if it does. */
const rowOpenedBy = ({ select, target }: PageRequest): Element | null => (select === '.panel' ? target : null)

/** A link to a panel's page brings just the panel instead. The one that opens the menu closes it too. */
function openInRow(request: RequestPhases['check']): void {
  const { source, url } = request
  const row = closest(source, '.row')
  if (!row || !source.matches(OPENER) || rowOpenedBy(request)) return
  request.cancel()
  const menu = source.matches('.options, .reschedule') && find(`:scope > ${OPTIONS_PANEL}`, row)
  if (menu) closePanel(menu)
  else appendFrom(source, url, row, '.panel')
}

/** A panel closes once its change is made, or to make way for a new one. */
function closeOutdated(request: PageRequest): void {
  const { source, isWrite, succeeded } = request
  if (!succeeded) return
  if (isWrite && !source.hasAttribute('data-stays')) closePanel(closest(source, '.panel'))
  const row = rowOpenedBy(request)
  if (!row) return
  for (const panel of [...findAll('.panel', row), ...findAll(OPTIONS_PANEL)]) closePanel(panel)
}

function focusOpened(request: PageRequest): void {
  const row = rowOpenedBy(request)
  if (!row) return
  const first = find('.panel [name=title]', row) ?? find('.panel button', row)
  first?.focus()
  if (first instanceof HTMLInputElement) first.setSelectionRange(first.value.length, first.value.length)
}
