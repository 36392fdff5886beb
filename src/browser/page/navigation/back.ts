import { here } from '../dom'
import { onRequest, onSwap } from '../htmx/htmx'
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
  let shown = here()
  // The address changes before the content does, and what is scrolled in between belongs to neither page.
  addEventListener('scroll', () => shown === here() && scrolled.set(shown, scrollY))
  onSwap('done', ({ request, isNavigation }) => {
    if (!isNavigation && request?.target !== document.body) return
    shown = here()
    const top = scrolled.get(shown)
    if (request?.isHistory && top !== undefined) scrollTo({ top })
    scrolled.set(shown, scrollY)
  })
}
