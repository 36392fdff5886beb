import { and, eq, inArray } from 'drizzle-orm'
import type { Transaction } from '@/db/database'
import { inChunks, inserter } from '@/db/insert'
import type { Todo } from '@/model/todo/todo'
import type { Step } from '@/todos/step'
import { entriesOf } from './entries'

export interface Author {
  /** Null when the server acts by itself. */
  userId: string | null
  now: Date
  /** The todos that this destroys have only expired, so their completions stay. */
  isExpiry?: boolean
}

const insertChanges = inserter('changes')
const putCompletions = inserter('completions', 'todoId')

/** Only `save()` calls this. `versions` are the lists' new ones. */
export async function appendToLog(
  tx: Transaction,
  steps: Step[],
  versions: Map<string, number>,
  author: Author,
): Promise<void> {
  const destroyed = steps.filter(({ after }) => !after).map(({ id }) => id)
  await eraseHistory(tx, destroyed, author)

  const createdAt = author.now.toISOString()
  const rows = entriesOf(steps).map(({ listId, todoId, todoVersion, type, fields }) => ({
    listId,
    todoId,
    todoVersion,
    type,
    version: versions.get(listId) ?? 0,
    userId: type === 'touched' ? null : author.userId,
    fields: Object.keys(fields).length > 0 ? JSON.stringify(fields) : null,
    createdAt,
  }))
  await insertChanges(tx, rows)
  await recordCompletions(tx, steps, createdAt)
}

/** The rows themselves stay, since a device that is behind must still hear that the todo has gone. */
export async function eraseHistory(
  tx: Transaction,
  todoIds: string[],
  { isExpiry }: Pick<Author, 'isExpiry'>,
): Promise<void> {
  const { changes } = tx.tables
  for (const ids of inChunks(todoIds)) {
    await tx.orm
      .update(changes)
      .set({ type: 'touched', userId: null, fields: null })
      .where(inArray(changes.todoId, ids))
  }
  if (!isExpiry) await dropCompletions(tx, todoIds)
}

/** A subtask that was only carried along by its parent's tick is no completion of its own. */
const isTicked = ({ completedBy, parentId }: Todo): boolean => completedBy !== null || parentId === null

async function recordCompletions(tx: Transaction, steps: Step[], now: string): Promise<void> {
  const made = steps.flatMap(({ before, after }) => {
    if (!after?.completedAt || before?.completedAt === after.completedAt || !isTicked(after)) return []
    // A file that does not say when a todo was done gives it the time of the import, which is no deed of today's.
    if (!before && after.importId && after.completedAt === now) return []
    const { id: todoId, listId, completedBy: userId, title, successorId, completedAt } = after
    return [{ todoId, listId, userId, title, successorId, completedAt }]
  })
  const reopened = steps.filter(({ before, after }) => before?.completedAt && after && !after.completedAt)
  await dropCompletions(
    tx,
    reopened.map(({ id }) => id),
  )
  await putCompletions(tx, made)

  const { completions } = tx.tables
  for (const { before, after } of steps) {
    if (!before?.completedAt || !after?.completedAt || before.title === after.title) continue
    // The members of a list that it has left do not learn its new title.
    const isInSight = and(eq(completions.todoId, after.id), eq(completions.listId, after.listId))
    await tx.orm.update(completions).set({ title: after.title }).where(isInSight)
  }
}

async function dropCompletions(
  { orm, tables: { completions } }: Transaction,
  todoIds: string[],
): Promise<void> {
  for (const ids of inChunks(todoIds)) await orm.delete(completions).where(inArray(completions.todoId, ids))
}
