import { eq } from 'drizzle-orm'
import { userWithId } from '@/accounts/identify'
import { findComment } from '@/comments/queries'
import type { Actor } from '@/db/actor'
import type { Database, Reader } from '@/db/database'
import { languageFor } from '@/languages'
import { loadCounts } from '@/lists/counts'
import { loadViewer } from '@/lists/viewer'
import type { Comment } from '@/model/comment'
import type { Content, Notification, WebhookEvent } from '@/model/notification'
import { isOpen, type Todo } from '@/model/todo/todo'
import { pageOf } from '@/todos/paging'
import { stillDue, stillVisible } from './still-true'
import * as words from './words'

/** What a webhook is told. */
export interface TodoEvent {
  type: WebhookEvent
  timestamp: string
  todo: Todo
  comment?: Comment
}

/** A notification in the user's language, or nothing if it is no longer true. */
export async function prepare(
  db: Database,
  userId: string,
  notification: Notification,
  now: Date,
): Promise<Content | undefined> {
  const actor = await userWithId(db, userId, now)
  const draft = actor && (await draftOf(actor, notification))
  return draft ? words.inLanguage(draft, languageFor(actor.user.language)) : undefined
}

/** The same for a webhook, which is given each reminder by itself. */
export async function prepareEvent(
  db: Database,
  userId: string,
  notification: Notification,
): Promise<TodoEvent | undefined> {
  if (notification.type === 'reminders') {
    const [due] = await stillDue(db.read, userId, notification.due)
    return due && { type: 'reminder', timestamp: due.at, todo: due.todo }
  }
  if (notification.type !== 'change') return undefined
  const { event: type, at: timestamp, todoId, commentId } = notification
  const todo = (await stillVisible(db.read, userId, [todoId])).get(todoId)?.todo
  if (!todo) return undefined
  if (!commentId) return { type, timestamp, todo }
  const comment = await standingComment(db.read, commentId)
  return comment && { type, timestamp, todo, comment }
}

async function draftOf(actor: Actor, notification: Notification): Promise<words.Draft | undefined> {
  const { db, user } = actor
  switch (notification.type) {
    case 'reminders': {
      const todos = (await stillDue(db.read, user.id, notification.due)).map(({ todo }) => todo)
      return words.reminders(todos, actor)
    }
    case 'summary':
      return notification.date === actor.today ? summaryOf(actor) : undefined
    case 'assigned': {
      const visible = await stillVisible(db.read, user.id, notification.todoIds)
      const todos = [...visible.values()].map(({ todo }) => todo)
      const mine = todos.filter((todo) => isOpen(todo) && todo.assigneeId === user.id)
      return words.assigned(mine, await nameOf(db.read, notification.byId))
    }
    case 'mentioned':
    case 'commented': {
      const { type, todoId, commentId } = notification
      const todo = (await stillVisible(db.read, user.id, [todoId])).get(todoId)?.todo
      const comment = await standingComment(db.read, commentId)
      if (!comment || todo?.deletedAt !== null) return undefined
      return words.comment(type, todo, comment.text, await nameOf(db.read, comment.userId))
    }
    case 'test':
      return words.TEST
    case 'change':
      return undefined
  }
}

async function summaryOf(actor: Actor): Promise<words.Draft | undefined> {
  const { todos } = await pageOf(
    actor,
    await loadViewer(actor),
    { kind: 'today' },
    { size: words.MOST_LISTED },
  )
  return todos.length > 0 ? words.summary(todos, (await loadCounts(actor)).today) : undefined
}

async function standingComment(reader: Reader, id: string): Promise<Comment | undefined> {
  const stored = await findComment(reader, id)
  return stored?.deletedAt === null ? stored.comment : undefined
}

async function nameOf({ orm, tables: { users } }: Reader, userId: string | null): Promise<string | null> {
  const [user] = await orm
    .select({ username: users.username })
    .from(users)
    .where(eq(users.id, userId ?? ''))
  return user?.username ?? null
}
