import { PAGE_SIZE } from '@/model/view'
import { morphTo, onRequest } from '../htmx/htmx'
import { rowsLoaded } from './row'

/** Showing or hiding subtasks leads to another address, but to the user it is the same page. */
export function startUnfold(): void {
  onRequest('check', (request) => {
    if (!request.source.matches('.fold')) return
    request.cancel()
    const rows = rowsLoaded()
    morphTo(request.url.replace(/#.*/, ''), rows > PAGE_SIZE ? { 'Live-Refresh': `${rows}` } : {})
  })
}
