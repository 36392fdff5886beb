import type { Todo } from './todo/todo'

/** What a todo's activity tells of. `repeated` is the making of a repeat's next occurrence. */
export const ACTIVITY_TYPES = [
  'created',
  'imported',
  'repeated',
  'updated',
  'completed',
  'reopened',
  'deleted',
  'restored',
] as const
export type ActivityType = (typeof ACTIVITY_TYPES)[number]

/** The rest only tell devices to look again: at a new order or progress, or a todo that has left the list. */
export type ChangeType = ActivityType | 'touched'

/** The fields whose values the log keeps. Of notes it keeps only that they changed. */
export const LOGGED_FIELDS = [
  'title',
  'dueDate',
  'dueTime',
  'repeat',
  'priority',
  'tags',
  'assigneeId',
  'listId',
] as const

export type FieldChanges = {
  [Field in (typeof LOGGED_FIELDS)[number]]?: { from?: Todo[Field]; to: Todo[Field] }
} & {
  notes?: Record<string, never>
}

export interface Activity {
  type: ActivityType
  /** Another todo's id for the completion of an earlier occurrence. */
  todoId: string
  /** Null where nobody is on record. */
  userId: string | null
  createdAt: string
  changes: FieldChanges
}

export interface ActivityPage {
  entries: Activity[]
  next: string | null
}

export interface Completion {
  todoId: string
  listId: string
  userId: string | null
  title: string
  completedAt: string
}

export interface LogbookPage {
  entries: (Completion & { canOpen: boolean })[]
  /** When the last entry of the page before was completed. */
  follows?: string
  next: string | null
}
