import { and, eq, inArray } from 'drizzle-orm'
import { findComment } from '@/comments/queries'
import type { Reader, Transaction } from '@/db/database'
import { membersOf } from '@/lists/members'
import type { ChangeType, FieldChanges } from '@/model/activity'
import { daysAfter } from '@/model/dates/instants'
import { mentionsIn } from '@/model/mentions'
import type { Notification, WebhookEvent } from '@/model/notification'
import { isOpen, type Todo } from '@/model/todo/todo'
import { todosAmong } from '@/todos/find'
import { enqueue } from '../delivery/enqueue'
import type { Entry } from './entries'
import { MOST_SENT_SINGLY } from './ring'

/** A slice of a list's log, with its todos as they now are, and who is reading it. */
interface Reading {
  userId: string
  listId: string
  entries: Entry[]
  todos: Todo[]
}

type Change = Entry & { todo: Todo; details: FieldChanges & { commentId?: string } }
type Tell = (notification: Notification, change: Change) => Promise<unknown>

/** An import is no news, and may be of 100,000 todos. */
const EVENTS: Partial<Record<ChangeType, Exclude<WebhookEvent, 'reminder'>>> = {
  created: 'todo.created',
  repeated: 'todo.created',
  updated: 'todo.updated',
  reopened: 'todo.updated',
  restored: 'todo.updated',
  completed: 'todo.completed',
  deleted: 'todo.deleted',
  commented: 'comment.created',
}

const MOST_OCCURRENCES_TRACED = 400

/** Queues what these entries give the user to hear: assignments, comments, and their webhooks' events. */
export async function tellOf(tx: Transaction, reading: Reading, now: Date): Promise<void> {
  const { userId } = reading
  const todos = new Map(reading.todos.map((todo) => [todo.id, todo]))
  const dayAgo = daysAfter(now, -1).toISOString()
  const changes = reading.entries.flatMap((entry): Change[] => {
    const todo = todos.get(entry.todoId)
    if (!todo || !EVENTS[entry.type] || entry.createdAt < dayAgo) return []
    return [{ ...entry, todo, details: JSON.parse(entry.fields ?? '{}') }]
  })
  if (changes.length === 0) return
  const tell: Tell = (notification, { createdAt }) =>
    enqueue(tx, userId, notification, { at: new Date(createdAt), now })

  await tellOfAssignments(userId, changes, tell)
  for (const change of changes) {
    const notification = await aboutComment(tx, reading, change)
    if (notification) await tell(notification, change)
  }
  if (!(await hasWebhook(tx, userId))) return
  for (const change of changes) {
    const { todoId, createdAt: at, details } = change
    const event = EVENTS[change.type]
    if (event) await tell({ type: 'change', event, todoId, commentId: details.commentId, at }, change)
  }
}

/** A repeat's next occurrence is news only where turns are taken. */
const assigns = ({ type, todo, details }: Change): boolean =>
  type === 'created' || (type === 'repeated' && todo.rotate) || details.assigneeId !== undefined

async function tellOfAssignments(userId: string, changes: Change[], tell: Tell): Promise<void> {
  const latest = new Map(changes.filter(assigns).map((change) => [change.todoId, change]))
  const mine = [...latest.values()].filter(({ todo }) => todo.assigneeId === userId && isOpen(todo))
  for (const byId of new Set(mine.map((change) => change.userId))) {
    if (byId === null || byId === userId) continue
    const theirs = mine.filter((change) => change.userId === byId)
    const messages = theirs.length > MOST_SENT_SINGLY ? [theirs] : theirs.map((one) => [one])
    for (const message of messages) {
      const last = message.at(-1)
      if (last) await tell({ type: 'assigned', todoIds: message.map(({ todoId }) => todoId), byId }, last)
    }
  }
}

async function aboutComment(
  reader: Reader,
  { userId, listId }: Reading,
  { todo, userId: authorId, details: { commentId } }: Change,
): Promise<Notification | undefined> {
  if (!commentId || authorId === userId) return undefined
  const text = (await findComment(reader, commentId))?.comment.text ?? ''
  const members = await membersOf(reader, listId)
  const people = members.map((member) => ({ id: member.userId, username: member.username ?? '' }))
  const about = { todoId: todo.id, commentId }
  if (mentionsIn(text, people).some(({ person }) => person.id === userId))
    return { type: 'mentioned', ...about }
  const ownerId = todo.assigneeId ?? (await makerOf(reader, todo.id))
  return ownerId === userId ? { type: 'commented', ...about } : undefined
}

/** A repeat belongs to whoever made its first occurrence, not to whoever ticked the last. */
async function makerOf(reader: Reader, todoId: string): Promise<string | null> {
  const { changes } = reader.tables
  let id: string | undefined = todoId
  for (let traced = 0; id && traced < MOST_OCCURRENCES_TRACED; traced++) {
    const [made] = await reader.orm
      .select({ userId: changes.userId })
      .from(changes)
      .where(and(eq(changes.todoId, id), inArray(changes.type, ['created', 'imported'])))
    if (made) return made.userId
    const earlier: Todo[] = await todosAmong(reader, 'successorId', [id])
    id = earlier[0]?.id
  }
  return null
}

async function hasWebhook({ orm, tables: { channels } }: Reader, userId: string): Promise<boolean> {
  const found = await orm
    .select({ id: channels.id })
    .from(channels)
    .where(and(eq(channels.userId, userId), eq(channels.kind, 'webhook')))
    .limit(1)
  return found.length > 0
}
