import { onRequest } from '../htmx/htmx'

/** A search is one step in the history, not one for each letter. */
export function startSearch(): void {
  onRequest('prepare', (request) => {
    if (request.source.closest('.search') && location.pathname === request.url) request.replaceHistory()
  })
}
