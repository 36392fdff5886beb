export const WEBHOOK_EVENTS = [
  'reminder',
  'todo.created',
  'todo.updated',
  'todo.completed',
  'todo.deleted',
  'comment.created',
] as const
export type WebhookEvent = (typeof WEBHOOK_EVENTS)[number]

/** A reminder that has come due. */
export interface Due {
  todoId: string
  /** Which of the todo's reminders it is, so that it can be dropped if the todo no longer has it. */
  key: string
  /** Its moment, as an instant. */
  at: string
}

/** What there is to tell a user. It holds only names, as the rest is read, and checked, just before sending. */
export type Notification =
  | { type: 'reminders'; due: Due[] }
  | { type: 'summary'; date: string }
  | { type: 'assigned'; todoIds: string[]; byId: string }
  | { type: 'mentioned' | 'commented'; todoId: string; commentId: string }
  /** For webhooks alone. */
  | {
      type: 'change'
      event: Exclude<WebhookEvent, 'reminder'>
      todoId: string
      commentId?: string
      at: string
    }
  | { type: 'test' }

/** A notification in words, in its recipient's language. */
export interface Content {
  /** The tag of that language, for the words that a sender adds. */
  language: string
  title: string
  body: string
  /** Where it opens. */
  path: string
  /** The todo that Complete and Snooze are for. */
  todoId?: string
}
