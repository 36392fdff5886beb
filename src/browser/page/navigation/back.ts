import { closest, here } from '../dom'
import { rowsLoaded } from '../live/updates'
import { controlOf } from './focus'
import { on } from '../htmx/htmx'

// Back returns to as many rows as were loaded, and to the row that was opened.

const RESTORE = 'HX-History-Restore-Request'
const left = new Map<string, { rows: number; rowId?: string }>()

on('config:request', ({ request, target }) => {
  if (request.headers[RESTORE]) {
    // htmx leaves out its usual header here, and the service worker goes by it.
    Object.assign(request.headers, { 'HX-Request': 'true', 'Live-Refresh': `${left.get(here())?.rows ?? 0}` })
  } else if (request.method === 'GET' && target === document.body) {
    left.set(here(), { rows: rowsLoaded(), rowId: closest(document.activeElement, '.row')?.id })
  }
})

on('finally:swap', ({ request }) => {
  const rowId = request?.headers[RESTORE] && left.get(here())?.rowId
  if (rowId) controlOf(document.getElementById(rowId) ?? undefined)?.focus({ preventScroll: true })
})
