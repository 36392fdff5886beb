import { here } from '../dom'
import { onRequest } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'
import { controlOf, focusedRow, rowsLoaded } from '../rows/row'

// Back returns to as many rows as were loaded, scrolled as far, and to the row that was opened.

const visited = new Map<string, { rows: number; rowId?: string }>()

const scrolled = new Map<string, number>()

export function startBack(): void {
  keepScroll()
  onRequest('prepare', (request) => {
    if (request.isHistory) {
      // htmx leaves out its usual header here, and the service worker goes by it.
      request.setHeader('HX-Request', 'true')
      request.setHeader('Live-Refresh', `${visited.get(here())?.rows ?? 0}`)
    } else if (!request.isWrite && request.target === document.body) {
      visited.set(here(), { rows: rowsLoaded(), rowId: focusedRow()?.id })
    }
  })
}

/** A control of the row that had the focus when the user last left this page. */
export function controlLeftFrom(): HTMLElement | undefined {
  const rowId = visited.get(here())?.rowId
  return rowId ? controlOf(document.getElementById(rowId)) : undefined
}

/** Firefox and WebKit restore the scroll position before the page has come, when it may be too short. */
function keepScroll(): void {
  /** While this is on its way, the address is the new page's, but the content is still the old one's. */
  let returning: PageRequest | undefined
  const remember = (): unknown => returning ?? scrolled.set(here(), scrollY)

  addEventListener('scroll', remember)
  onRequest('prepare', (request) => {
    if (request.isHistory) returning = request
    remember()
  })
  onRequest('finish', (request) => {
    if (request !== returning) return
    returning = undefined
    scrollTo({ top: scrolled.get(here()) })
  })
}
