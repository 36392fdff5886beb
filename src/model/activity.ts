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

/**
 * `commented` names a new comment, which speaks for itself among the activity. `touched` only tells devices to look
 * again: at a new order or progress, or a todo that has left the list.
 */
export type ChangeType = ActivityType | 'commented' | 'touched'

/** The fields whose values the log keeps. Of notes it keeps only that they changed. */
export const LOGGED_FIELDS = [
  'title',
  'dueDate',
  'dueTime',
  'startDate',
  'repeat',
  'reminders',
  'priority',
  'tags',
  'assigneeId',
  'listId',
  'sectionId',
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

const SITTING_MS = 60 * 60 * 1000

const isTyping = ({ type, changes }: Activity): boolean =>
  type === 'updated' && Object.keys(changes).every((field) => field === 'title' || field === 'notes')

/** Two entries as one, if they are the same person typing a title or notes in one sitting. */
export function asOneEdit(newer: Activity, older: Activity): Activity | undefined {
  const isOneSitting = Date.parse(newer.createdAt) - Date.parse(older.createdAt) < SITTING_MS
  if (!isTyping(newer) || !isTyping(older) || newer.userId !== older.userId || !isOneSitting) return undefined
  const changes = { ...older.changes, ...newer.changes }
  if (changes.title && older.changes.title) changes.title = { ...older.changes.title, to: changes.title.to }
  return { ...newer, changes }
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
