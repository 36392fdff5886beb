import { find, findAll, here } from '../dom'
import { onRequest, onSwap, pushAddress } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'
import { refresh } from '../live/updates'
import { controlOf } from '../rows/row'

// A todo opens and closes beside its view, which stays as it is: scrolled, and with the rows that it has loaded.

const TODO_PAGE = /^\/todos\/[\da-f-]{36}(\?|$)/

export function startPane(): void {
  onRequest('check', (request) => {
    if (!request.source.matches('#pane .leave')) return
    request.cancel()
    closePane(request.url)
  })
  onRequest('prepare', (request) => {
    if (!opensPane(request)) return
    request.setField('from', find('#pane .leave')?.getAttribute('href') ?? here())
    // The service worker need not make the view again.
    request.setHeader('Pane-Only', 'true')
  })
  onRequest('response', (request) => {
    if (!opensPane(request) || !request.succeeded) return
    const place = find('#pane')
      ? { target: '#pane', swap: 'outerHTML' }
      : { target: '#main', swap: 'beforeend' }
    request.swapAs({ ...place, swap: `${place.swap} show:none`, select: '#pane', push: 'true' })
  })
  onRequest('done', (request) => opensPane(request) && !find('.renaming') && find('#pane')?.focus())
  onSwap('after', followPane)
  followPane()
}

const opensPane = ({ url, isWrite, isHistory }: PageRequest): boolean =>
  TODO_PAGE.test(url) && !isWrite && !isHistory && find('.view') !== null

function closePane(address: string): void {
  const row = find('.row[aria-current]')
  find('#pane')?.remove()
  pushAddress(address)
  const next = controlOf(row) ?? find('#main')
  next?.focus({ preventScroll: true })
  followPane()
  refresh()
}

/** Marks the open todo's row. A bookmark's address is given its view, so that changes come row by row. */
function followPane(): void {
  const address = find('#pane')?.dataset.here
  const isBare = address?.startsWith(`${here()}?`)
  if (isBare) history.replaceState(history.state, '', address)
  for (const row of findAll('.row')) {
    if (address?.includes(row.id.slice(-36))) row.setAttribute('aria-current', 'true')
    else row.removeAttribute('aria-current')
  }
}
