import { here } from '../dom'
import { onRequest } from '../htmx/htmx'
import { controlOf, focusedRow, rowsLoaded } from '../rows/row'

// Back returns to as many rows as were loaded, and to the row that was opened.

const visited = new Map<string, { rows: number; rowId?: string }>()

export function startBack(): void {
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
