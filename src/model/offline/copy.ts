import type { Counts } from '../counts'
import type { List } from '../list'
import { leadsSeries } from '../repeat/later'
import type { SavedSearch } from '../search/saved-search'
import { compareCursors } from '../todo/cursor'
import { same } from '../todo/merge'
import { cursorOf, sortFields } from '../todo/sorting'
import { isForToday } from '../todo/start'
import { blankTodo, isOpen, type Todo } from '../todo/todo'
import type { Person, User } from '../user'
import {
  laterViewOf,
  PAGE_SIZE,
  type Page,
  placed,
  type Relatives,
  shows,
  showsGrid,
  type View,
} from '../view'
import type { Viewer } from '../viewer'
import type { KeptTodo } from './protocol'

/** Who the user is, and which lists they have at which versions. */
export interface Account {
  user: User
  lists: List[]
  people: Person[]
  searches: SavedSearch[]
}

/** What the service worker knows, in place of the database. */
export interface Copy extends Account {
  todos: KeptTodo[]
}

/** Most fields of most todos are empty, so they travel without them. */
export function shrink(todo: Todo): Partial<Todo> {
  const blank = blankTodo('', todo.listId, todo.createdAt)
  const needless = ['importId', 'importKey']
  const kept = Object.entries(todo).filter(
    ([field, value]) => !needless.includes(field) && !same(value, Reflect.get(blank, field)),
  )
  return Object.fromEntries(kept)
}

export const expand = (shrunk: Partial<Todo>, listId: string): Todo => ({
  ...blankTodo('', listId, ''),
  ...shrunk,
})

export const expandAccount = (account: Account): Account => ({
  ...account,
  searches: account.searches ?? [],
  lists: account.lists.map((list) => ({ ...list, past: list.past ?? 0, layout: list.layout ?? 'list' })),
})

export function pageIn(copy: Copy, viewer: Viewer, view: View, { after = '', size = PAGE_SIZE } = {}): Page {
  const fields = sortFields(view, viewer)
  const rows = copy.todos
    .filter((todo) => shows(view, todo, viewer))
    .map((todo) => ({ todo, cursor: cursorOf(placed(todo, view, viewer), fields) }))
    .filter(({ cursor }) => after === '' || compareCursors(cursor, after) > 0)
    .sort((a, b) => compareCursors(a.cursor, b.cursor))
  const count = showsGrid(view) ? rows.length : size
  const todos = rows.slice(0, count).map(({ todo }) => todo)
  return {
    todos,
    next: rows[count] ? (rows[count - 1]?.cursor ?? null) : null,
    after: after || undefined,
    relatives: relativesIn(copy, viewer, view, todos),
    ...(view.kind === 'upcoming' && { repeats: copy.todos.filter(leadsSeries) }),
  }
}

export function relativesIn(copy: Copy, viewer: Viewer, view: View | null, todos: Todo[]): Relatives {
  const parentIds = new Set(todos.map(({ parentId }) => parentId))
  const parents = copy.todos.filter(({ id }) => parentIds.has(id))
  const unfolded = todos.filter(({ id }) => view?.unfolded?.includes(id))
  const later = view && laterViewOf(view)
  return {
    ...(later && { later: pageIn(copy, viewer, later) }),
    parentTitles: Object.fromEntries(parents.map(({ id, title }) => [id, title])),
    subtasks: Object.fromEntries(unfolded.map(({ id }) => [id, pageIn(copy, viewer, { kind: 'todo', id })])),
  }
}

export function countsIn({ todos, user }: Copy, today: string): Counts {
  const open = todos.filter(isOpen)
  const tags = new Map<string, number>()
  for (const name of open.flatMap((todo) => todo.tags).sort()) tags.set(name, (tags.get(name) ?? 0) + 1)
  return {
    today: open.filter((todo) => isForToday(todo, today)).length,
    assigned: open.filter(({ assigneeId }) => assigneeId === user.id).length,
    tags: [...tags].map(([name, count]) => ({ name, count })),
  }
}
