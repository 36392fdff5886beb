import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { lockList } from '@/lists/queries'
import type { Todo } from '@/model/todo/todo'
import { todosWhere, todosWithIds } from './find'
import { save } from './save'
import { ListEvents, slicesOf } from './slices'

// Someone who leaves a list is taken off its todos: nearly all in slices first, and then, in the
// transaction in which they leave, off any that were given to them meanwhile.

export async function unassignInSlices(actor: Actor, listId: string, userId: string): Promise<void> {
  const { db } = actor
  const { todos } = db.read.tables
  const where = [eq(todos.assigneeId, userId), eq(todos.listId, listId)]
  const events = new ListEvents(db)
  for (const ids of await slicesOf(db.read, { where, along: [todos.done, todos.dueKey, todos.order] })) {
    await db.write((tx) => unassign(tx, actor, listId, userId, () => todosWithIds(tx, ids)))
    await events.changed([listId])
  }
  await events.flush()
}

export function unassignRest(tx: Transaction, actor: Actor, listId: string, userId: string): Promise<void> {
  const { todos } = tx.tables
  return unassign(tx, actor, listId, userId, () =>
    todosWhere(tx, eq(todos.assigneeId, userId), eq(todos.listId, listId)),
  )
}

/** It reaches into a list in the trash too, whose owner may yet restore it. */
async function unassign(
  tx: Transaction,
  { user, now }: Actor,
  listId: string,
  userId: string,
  read: () => Promise<Todo[]>,
): Promise<void> {
  const list = await lockList(tx, listId)
  const steps = (await read())
    .filter((todo) => todo.listId === listId && todo.assigneeId === userId)
    .map((todo) => {
      const after = { ...todo, assigneeId: null, version: todo.version + 1, updatedAt: now.toISOString() }
      return { id: todo.id, before: todo, after }
    })
  if (list) await save(tx, [list], steps, { userId: user.id, now, isQuiet: true })
}
