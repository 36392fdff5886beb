import type { TodoEdit } from '../todo'

/**
 * A change as the service worker stores and sends it. Queues outlive releases, so this shape may gain
 * kinds and optional fields, and nothing else, unless `QUEUE_FORMAT` rises with a migration.
 */
export type OfflineChange = {
  /** The server makes each id's change once. */
  id: string
  userId: string
  todoId: string
  /** When the user made it. */
  at: string
  /** The line typed, the new title, or else the title that the user saw. */
  text: string
} & (
  | { kind: 'add'; keep: string[]; defaults: AddDefaults }
  | { kind: 'rename'; from?: string }
  | { kind: 'complete' | 'reopen' | 'delete' | 'restore' }
)

export type AddDefaults = Pick<TodoEdit, 'listId' | 'parentId' | 'dueDate' | 'tags' | 'assigneeId'>

/** The posts that can be queued, with the todo's id and the verb. */
export const QUEUEABLE = /^\/todos(?:\/([\da-f-]{36})\/(rename|complete|reopen|delete|restore))?$/
