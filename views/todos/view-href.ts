import { href, type Values } from '@/http/routing/href'
import type { List } from '@/model/list'
import type { Planner } from '@/model/planner'
import type { User } from '@/model/user'
import type { View } from '@/model/view'

export const listHref = ({ id, inbox }: Pick<List, 'id' | 'inbox'>): string =>
  inbox ? href('/') : href('/lists/:id', { id })

/** A todo, open beside the view at `from`. */
export const openHref = (id: string, from: string): string => href('/todos/:id', { id }, { query: { from } })

export function plannerHref({ layout, from, add }: Planner, more: Values = {}): string {
  return href('/upcoming', { query: { view: layout === 'list' ? undefined : layout, from, add, ...more } })
}

/** The reverse of `viewAt`, without the open todo. */
export function hrefOf(view: View, { inboxId }: Pick<User, 'inboxId'>, more: Values = {}): string {
  const query = { select: view.selecting ? 1 : undefined, ...more }
  switch (view.kind) {
    case 'list': {
      const extras = { query: { filter: view.filter === 'all' ? undefined : view.filter, ...query } }
      return view.listId === inboxId ? href('/', extras) : href('/lists/:id', { id: view.listId }, extras)
    }
    case 'upcoming':
      return plannerHref(view, query)
    case 'tag':
      return href('/tags/:name', { name: view.tag }, { query })
    case 'search':
      return href('/search', { query: { q: view.q, ...query } })
    case 'todo':
      return href('/todos/:id', { id: view.id }, { query })
    default:
      return href(`/${view.kind}`, { query })
  }
}
