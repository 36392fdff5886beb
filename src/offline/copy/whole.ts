import { inArray } from 'drizzle-orm'
import { commentsOn } from '@/comments/queries'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { getList } from '@/lists/queries'
import type { SentTodo, WholePage } from '@/model/offline/protocol'
import type { Todo } from '@/model/todo/todo'
import { bytesOf, Room, todosIn, withNotes } from './page'

const KEPT_COMMENTS = 100

/** Todos whose long notes or comments a device lacks. One that is not in the list is left out. */
export async function wholePage(actor: Actor, listId: string, ids: string[]): Promise<WholePage> {
  await getList(actor, listId)
  const { orm, tables } = actor.db.read
  const { todos } = tables
  const rows = await orm
    .select({ id: todos.id, listId: todos.listId, bytes: bytesOf(tables) })
    .from(todos)
    .where(inArray(todos.id, ids))
  const found = rows.filter((row) => row.listId === listId)
  const taken = new Room().take(found).map(({ id }) => id)
  const page = await withComments(actor.db.read, await todosIn(actor.db.read, listId, taken))
  return { ...page, rest: [...page.rest, ...found.slice(taken.length).map(({ id }) => id)] }
}

async function withComments(reader: Reader, todos: Todo[]): Promise<WholePage> {
  const room = new Room()
  const sent: SentTodo[] = []
  for (const todo of todos) {
    if (room.isFull) break
    const { comments } = await commentsOn(reader, todo, { size: KEPT_COMMENTS, newestFirst: true })
    room.take([{ bytes: comments.reduce((sum, { text }) => sum + text.length, 0) }])
    sent.push({ ...withNotes(todo), ...(todo.comments > 0 && { thread: comments.reverse() }) })
  }
  return { todos: sent, rest: todos.slice(sent.length).map(({ id }) => id) }
}
