import { and, asc, desc, eq, isNull, type SQL, sql } from 'drizzle-orm'
import type { Reader, Tables } from '@/db/database'
import { msg } from '@/i18n/message'
import type { Comment, CommentPage } from '@/model/comment'
import { Invalid } from '@/model/errors'
import type { Todo } from '@/model/todo/todo'

// These check no access. Whoever may see a todo may see its comments, so callers find the todo first.

interface Wanted {
  size: number
  /** The id of the comment that the page before ended with. */
  after?: string
  newestFirst?: boolean
}

function columnsOf({ comments: { id, todoId, userId, author, text, createdAt, editedAt } }: Tables) {
  return { id, todoId, userId, author, text, createdAt, editedAt }
}

export async function commentsOn(reader: Reader, todo: Todo, wanted: Wanted): Promise<CommentPage> {
  if (todo.comments === 0) return { comments: [], next: null }
  const { todoId, createdAt, id, deletedAt } = reader.tables.comments
  const { userId, author } = reader.tables.comments
  const { users, memberships } = reader.tables
  const rows = await reader.orm
    .select({
      ...columnsOf(reader.tables),
      author: sql<string | null>`coalesce(${users.username}, ${author})`,
    })
    .from(reader.tables.comments)
    // Readers know the list's members by their ids. Someone who has left is named here.
    .leftJoin(memberships, and(eq(memberships.listId, todo.listId), eq(memberships.userId, userId)))
    .leftJoin(users, and(eq(users.id, userId), isNull(memberships.userId)))
    .where(and(eq(todoId, todo.id), isNull(deletedAt), await beyond(reader, todo, wanted)))
    .orderBy(...[createdAt, id].map(wanted.newestFirst ? desc : asc))
    .limit(wanted.size + 1)
  const comments = rows.slice(0, wanted.size)
  return { comments, next: rows.length > wanted.size ? (comments.at(-1)?.id ?? null) : null }
}

async function beyond(reader: Reader, todo: Todo, { after, newestFirst }: Wanted): Promise<SQL | undefined> {
  if (!after) return undefined
  const last = (await findComment(reader, after.replaceAll('\0', '')))?.comment
  if (last?.todoId !== todo.id) throw new Invalid({ after: msg('refusals.paging.gone') })
  const { createdAt, id } = reader.tables.comments
  return sql`(${createdAt}, ${id}) ${newestFirst ? sql`<` : sql`>`} ${[last.createdAt, last.id]}`
}

export interface StoredComment {
  comment: Comment
  deletedAt: string | null
}

export async function findComment({ orm, tables }: Reader, id: string): Promise<StoredComment | undefined> {
  const { comments } = tables
  const [found] = await orm
    .select({ comment: columnsOf(tables), deletedAt: comments.deletedAt })
    .from(comments)
    .where(eq(comments.id, id))
  return found
}
