import type { Moves } from '../repeat/moves'
import type { TodoEdit } from '../todo/todo'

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
  /** The line typed, the new title, the comment, or else the title that the user saw. */
  text: string
} & (
  | { kind: 'add'; keep: string[]; defaults: AddDefaults }
  | { kind: 'rename'; from?: string }
  | { kind: 'complete' | 'delete' }
  | { kind: 'comment' }
  | {
      kind: 'reopen' | 'restore'
      /** The id of the user's own change that this takes back, leaving alone what anyone else has done. */
      undoes?: string
    }
  | ({ kind: 'edit'; undoes?: string } & Edit)
)

export interface Edit {
  edit: TodoEdit
  /** The fields as the user saw them. One that someone else has changed too is a conflict. */
  base: TodoEdit
  moves?: Moves
}

export const TAKES_BACK = { reopen: 'complete', restore: 'delete' } as const

export type AddDefaults = Pick<
  TodoEdit,
  'listId' | 'parentId' | 'sectionId' | 'dueDate' | 'tags' | 'assigneeId'
>

const ID = '[\\da-f-]{36}'
const ON_A_TODO = new RegExp(
  `^/todos/(${ID})(?:/(rename|complete|reopen|delete|restore|reschedule|comments))?$`,
)
const AN_UNDO = new RegExp(`^/undo/(${ID})\\?(reopen|restore|edit)=(${ID})$`)

/** What a post's address says about its change. */
export interface Queueable {
  verb?: string
  todoId?: string
  undoes?: string
}

/** Undefined for a post that cannot be queued. An Undo can be if its address says how it will look. */
export function queueableAt(address: string): Queueable | undefined {
  const [path = ''] = address.split('?')
  if (path === '/todos') return {}
  const [, todoId, verb = 'edit'] = ON_A_TODO.exec(path) ?? []
  if (todoId) return { verb, todoId }
  const [, undoes, opposite, undoneId] = AN_UNDO.exec(address) ?? []
  return undoes ? { verb: opposite, todoId: undoneId, undoes } : undefined
}
