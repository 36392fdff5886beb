import { and, eq, inArray, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import type { Todo } from '@/model/todo/todo'
import type { ParsedAttachment, ParsedComment, ParsedSearch } from '@/model/transfer/parsed-file'
import { existingSearches } from '../existing-searches'
import { groupBy } from '../group-by'

// What only the lossless formats carry. None of this checks access.

/** By todo, the oldest first. */
export async function commentsOf({ db, user }: Actor, todos: Todo[]): Promise<Map<string, ParsedComment[]>> {
  const ids = todos.filter(({ comments }) => comments > 0).map(({ id }) => id)
  if (ids.length === 0) return new Map()
  const { comments, users } = db.read.tables
  const rows = await db.read.orm
    .select({ comment: comments, username: users.username })
    .from(comments)
    .leftJoin(users, eq(users.id, comments.userId))
    .where(and(inArray(comments.todoId, ids), isNull(comments.deletedAt)))
    .orderBy(comments.createdAt, comments.id)
  return groupBy(rows, ({ comment: { todoId, userId, author, text, createdAt, editedAt }, username }) => [
    todoId,
    { text, author: username ?? author, mine: userId === user.id, createdAt, editedAt },
  ])
}

export async function attachmentsOf(
  { orm, tables }: Reader,
  todos: Todo[],
): Promise<Map<string, ParsedAttachment[]>> {
  const ids = todos.filter(({ attachments }) => attachments > 0).map(({ id }) => id)
  if (ids.length === 0) return new Map()
  const { id, todoId, fileId, filename, createdAt, deletedAt } = tables.attachments
  const rows = await orm
    .select({ todoId, fileId, filename, size: tables.files.size, createdAt })
    .from(tables.attachments)
    .innerJoin(tables.files, eq(tables.files.id, fileId))
    .where(and(inArray(todoId, ids), isNull(deletedAt)))
    .orderBy(id)
  return groupBy(rows, ({ todoId, ...attachment }) => [todoId, attachment])
}

export async function searchesOf(
  { db, user }: Actor,
  usernames: Map<string | null, string | null>,
): Promise<ParsedSearch[]> {
  return (await existingSearches(db.read, user.id)).map((search) => {
    const assigneeId = new URLSearchParams(search.query).get('assigneeId')
    return { ...search, assignee: usernames.get(assigneeId) ?? null, assignedToMe: assigneeId === user.id }
  })
}
