import type { Todo } from './todo/todo'

/** Past this many todos, a change is published as one event that names only its lists. */
export const MAX_TODOS_IN_AN_EVENT = 20

export interface TodoMention {
  id: string
  /** The list it was in before; null if it is new or came out of the trash. */
  from: string | null
}

export interface TodoUpdate extends TodoMention {
  /** As it is now. Null if it was destroyed, or is no longer in the user's lists. */
  todo: Todo | null
}

/** Which counts a change moved, beyond the lists' own. */
export interface MovedFacets {
  due: boolean
  assignee: boolean
  /** Null when there are too many to name. */
  tags: string[] | null
  /** A list got its first open todo with some tag, or lost its last. */
  hasTagComeOrGone: boolean
}

/** At three bytes each, these fit in an event beside its todos. */
const MAX_TAG_CHARACTERS = 1000

export function namedIfFew(tags: string[]): string[] | null {
  const distinct = [...new Set(tags)]
  return JSON.stringify(distinct).length <= MAX_TAG_CHARACTERS ? distinct : null
}

export function joinFacets(a: MovedFacets | null, b: MovedFacets | null): MovedFacets | null {
  if (!a || !b) return a ?? b
  return {
    due: a.due || b.due,
    assignee: a.assignee || b.assignee,
    tags: a.tags && b.tags && namedIfFew([...a.tags, ...b.tags]),
    hasTagComeOrGone: a.hasTagComeOrGone || b.hasTagComeOrGone,
  }
}

/**
 * What a committed write tells every app process. It holds only names: each process reads the rest from
 * the database, and PostgreSQL caps a notification at 8,000 bytes.
 */
export type ChangeEvent =
  | { kind: 'todos'; listIds: string[]; todos: TodoMention[]; facets: MovedFacets | null }
  /** Many todos changed, or the list itself did. */
  | { kind: 'list'; listId: string }
  /** The user's settings, memberships, sign-ins or tokens changed. */
  | { kind: 'user'; userId: string }
  /** Events may have been missed, so anything may have changed. */
  | { kind: 'everything' }
