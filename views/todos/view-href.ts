import { href, type Values } from '@/http/routing/href'
import type { List } from '@/model/list'
import type { Planner } from '@/model/planner'
import { fieldsOf } from '@/model/search/criteria'
import type { Todo } from '@/model/todo/todo'
import type { User } from '@/model/user'
import { isLostSearch, type View } from '@/model/view'
import { viewAddress, viewAt } from '@/model/view-address'
import { listOf, type Viewer } from '@/model/viewer'

export const listHref = ({ id, inbox }: Pick<List, 'id' | 'inbox'>): string =>
  inbox ? href('/') : href('/lists/:id', { id })

/** A todo, open beside the view at `from`. */
export const openHref = (id: string, from: string): string => href('/todos/:id', { id }, { query: { from } })

export function plannerHref({ layout, from, add }: Planner, more: Values = {}): string {
  return href('/upcoming', { query: { view: layout === 'list' ? undefined : layout, from, add, ...more } })
}

/** The reverse of `viewAt`, without the open todo. */
export function hrefOf(view: View, { inboxId }: Pick<User, 'inboxId'>, more: Values = {}): string {
  const query = {
    select: view.selecting ? 1 : undefined,
    later: view.later ? 1 : undefined,
    unfolded: view.unfolded?.join('.') || undefined,
    ...more,
  }
  switch (view.kind) {
    case 'list': {
      const filter = view.filter === 'all' ? undefined : view.filter
      const extras = { query: { filter, section: view.section, add: view.add, ...query } }
      return view.listId === inboxId ? href('/', extras) : href('/lists/:id', { id: view.listId }, extras)
    }
    case 'upcoming':
      return plannerHref(view, query)
    case 'tag':
      return href('/tags/:name', { name: view.tag }, { query })
    case 'search':
      if (view.savedId) return href('/searches/:id', { id: view.savedId }, { query })
      return href('/search', { query: { ...fieldsOf(view), editing: view.editing, ...query } })
    case 'todo':
      return href('/todos/:id', { id: view.id }, { query })
    default:
      return href(`/${view.kind}`, { query })
  }
}

/** The view that a todo is open beside, and its address: the one that `here` names, or else the todo's list. */
export function besideOf(todo: Todo, here: string, viewer: Viewer): { view: View; from: string } {
  const named = viewAt(here, viewer.user.inboxId)
  const isThere =
    named?.open && named.kind !== 'todo' && (named.kind !== 'list' || listOf(viewer, named.listId))
  if (isThere && !isLostSearch(named, viewer)) return { view: named, from: viewAddress(here) }
  const view: View = { kind: 'list', listId: todo.listId, filter: 'all', open: todo.id }
  return { view, from: hrefOf(view, viewer.user) }
}
