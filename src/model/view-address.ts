import { isGrid, readPlanner } from './planner'
import { readCriteria } from './search/criteria'
import { cleanTag } from './text'
import { unfoldedAt } from './unfolded'
import { FILTERS, type SearchView, type View } from './view'

/** The view that a path and query show, or null for any other page. */
export function viewAt(address: string, inboxId: string): View | null {
  const view = foldedViewAt(address, inboxId)
  if (view?.kind === 'list' && /[?&]later=/.test(address) && !view.open) view.later = true
  const unfolded = unfoldedAt(address)
  return view && unfolded ? { ...view, unfolded } : view
}

function foldedViewAt(address: string, inboxId: string): View | null {
  const [, path = '', query] = /^([^?#]*)(?:\?([^#]*))?/.exec(address) ?? []
  const [, section = '', name = '', rest] = path.split('/')
  const params = new URLSearchParams(query)
  const selecting = params.has('select')
  const filter = FILTERS.find((filter) => filter === params.get('filter')) ?? 'all'
  const id = /^[\da-f-]{36}$/i.test(name) ? name.toLowerCase() : undefined

  const sections = sectionsAt(params)

  if (rest) return null
  if (section === '' || (section === 'lists' && name === 'inbox'))
    return { kind: 'list', listId: inboxId, filter, ...sections, selecting }
  if (section === 'lists' && id) return { kind: 'list', listId: id, filter, ...sections, selecting }
  if (section === 'tags' && name) return { kind: 'tag', tag: cleanTag(decode(name)), selecting }
  if (section === 'todos' && id) return viewBeside(id, address, inboxId)
  if (section === 'search') return { ...searchAt(query), selecting }
  if (section === 'searches' && id) return { kind: 'search', savedId: id, selecting }
  if (section === 'trash') return { kind: 'trash' }
  if (section === 'upcoming') return upcomingAt(params)
  const kind = (['today', 'assigned'] as const).find((kind) => kind === section)
  return kind ? { kind, selecting } : null
}

export function sectionsAt(query: URLSearchParams): { section?: string; add?: string } {
  const read = (name: string): string | undefined => query.get(name)?.match(/^([\da-f-]{36}|none)$/)?.[0]
  return { section: read('section'), add: read('add') }
}

/** The address of a page without its open todo: `/today` for `/todos/:id?from=/today`. */
export function viewAddress(address: string): string {
  const [, query] = /^\/todos\/[^/?]+\?([^#]*)/.exec(address) ?? []
  const from = new URLSearchParams(query).get('from')
  return from && /^\/(?![/\\]|todos)[!-~]*$/.test(from) ? from : address
}

function viewBeside(id: string, address: string, inboxId: string): View {
  const from = viewAddress(address)
  const view = from === address ? null : viewAt(from, inboxId)
  return view ? { ...view, open: id } : { kind: 'todo', id, open: id }
}

export function searchAt(query?: string): SearchView {
  const editing = new URLSearchParams(query).get('editing') || undefined
  return { kind: 'search', ...readCriteria(query), editing }
}

export function upcomingAt(query: URLSearchParams): View {
  const planner = readPlanner(query)
  return { kind: 'upcoming', ...planner, selecting: query.has('select') && !isGrid(planner) }
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
