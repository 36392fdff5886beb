import { closest, find, findAll, listen } from '../dom'
import { appendFrom, onRequest } from '../htmx/htmx'
import type { PageRequest, RequestPhases } from '../htmx/phases'
import { keepingFocus } from '../navigation/focus'
import { closeOnBack } from './close-on-back'
import { placeMenu } from './row-menu'

// Opens and closes a row's rename field and menu, which the server renders and htmx puts inside the row.

const MENU = '.row > .row-menu'
const OPENER = '.options, .reschedule, .rename, [data-opens-panel]'

/** There is one while a menu is open. */
let backWatch: AbortController | undefined

export function startPanels(): void {
  onRequest('check', openInRow)
  onRequest('response', closeOutdated)
  onRequest('finish', focusOpened)
  onRequest('finish', watchBack)

  listen('click', '.row [data-close]', (link, event) => {
    event.preventDefault()
    closePanel(closest(link, '.panel'))
  })
  // In the capture phase, so that this Escape closes nothing else.
  addEventListener('keydown', closeOnEscape, { capture: true })
  listen('click', MENU, (menu, { target }) => target === menu && closePanel(menu))
}

function closeOnEscape(event: KeyboardEvent): void {
  const panel = find(MENU) ?? closest(event.target, '.row > .panel')
  if (!panel || event.key !== 'Escape' || event.isComposing) return
  event.stopPropagation()
  closePanel(panel)
}

export function closePanel(panel: HTMLElement | null): void {
  const row = closest(panel, '.row')
  if (!panel || !row || panel.hasAttribute('data-closing')) return
  // Removing a focused field blurs it, which would otherwise save it.
  panel.toggleAttribute('data-closing', true)
  if (panel.matches(MENU)) find('.options', row)?.focus({ preventScroll: true })
  keepingFocus(() => (row.hasAttribute('data-gone') ? row : panel).remove())
  watchBack()
}

/** Back is the menu's only while it is open, whether it then closes or goes with its page. */
function watchBack(): void {
  if (!find(MENU)) {
    backWatch?.abort()
    backWatch = undefined
  } else if (!backWatch) {
    backWatch = new AbortController()
    closeOnBack(() => closePanel(find(MENU)), backWatch.signal)
  }
}

/** The row that a request opens a panel in, if it does. */
const rowOpenedBy = ({ select, target }: PageRequest): Element | null => (select === '.panel' ? target : null)

/** A link to a panel's page brings just the panel instead. */
function openInRow(request: RequestPhases['check']): void {
  const { source, url } = request
  const row = closest(source, '.row')
  if (!row || !source.matches(OPENER) || rowOpenedBy(request)) return
  request.cancel()
  appendFrom(source, url, row, '.panel')
}

/** A panel closes once its change is made, or to make way for a new one. */
function closeOutdated(request: PageRequest): void {
  const { source, isWrite, succeeded } = request
  if (!succeeded) return
  if (isWrite && !source.hasAttribute('data-stays')) closePanel(closest(source, '.panel'))
  const row = rowOpenedBy(request)
  if (!row) return
  for (const panel of [...findAll(':scope > .panel', row), ...findAll(MENU)]) closePanel(panel)
}

function focusOpened(request: PageRequest): void {
  const row = rowOpenedBy(request)
  if (!row) return
  placeMenu(row)
  const first = find(':scope > .panel :is([name=title], .tile)', row)
  first?.focus()
  if (first instanceof HTMLInputElement) first.setSelectionRange(first.value.length, first.value.length)
}
