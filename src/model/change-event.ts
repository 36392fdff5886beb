import type { Todo } from './todo/todo'

/** Past this many todos, a change is published as one event that names only its lists. */
export const MOST_TODOS_IN_AN_EVENT = 20

export interface TodoMention {
  id: string
  /** The list it was in before; null if it is new or came out of the trash. */
  from: string | null
}

export interface TodoUpdate extends TodoMention {
  /** As it is now. Null if it was destroyed, or is no longer in the user's lists. */
  todo: Todo | null
}

/**
 * What a committed write tells every app process. It holds ids only: each process reads the rest from
 * the database, and PostgreSQL caps a notification at 8,000 bytes.
 */
export type ChangeEvent =
  /** `facets` says whether a count beyond the lists' own changed: Today's, a tag's or an assignee's. */
  | { kind: 'todos'; listIds: string[]; todos: TodoMention[]; facets: boolean }
  /** Many todos changed, or the list itself did. */
  | { kind: 'list'; listId: string }
  /** The user's settings, memberships, sign-ins or tokens changed. */
  | { kind: 'user'; userId: string }
  /** Events may have been missed, so anything may have changed. */
  | { kind: 'everything' }
