import { and, desc, eq, isNull, sql } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import type { Completion } from '@/model/activity'

/** How many occurrences in a row, uncompleted or out of sight, are passed over before giving up. */
const LONGEST_GAP = 200

const completionOfTodo = statement((orm, { completions }) =>
  orm
    .select()
    .from(completions)
    .where(eq(completions.todoId, param('id'))),
)

const completionOfExpired = statement((orm, { completions, todos }) =>
  orm
    .select({ successorId: completions.successorId })
    .from(completions)
    .leftJoin(todos, eq(todos.id, completions.todoId))
    .where(and(eq(completions.todoId, param('id')), isNull(todos.id))),
)

const completedBefore = statement((orm, { completions }) =>
  orm
    .select({ id: completions.todoId })
    .from(completions)
    .where(eq(completions.successorId, param('id')))
    .orderBy(desc(completions.completedAt))
    .limit(1),
)

// A later occurrence that was abandoned in the trash links back to this one too, so those come last.
const linkedBefore = statement((orm, { todos }) =>
  orm
    .select({ id: todos.id })
    .from(todos)
    .where(eq(todos.successorId, param('id')))
    .orderBy(sql`${todos.deletedAt} is not null`, todos.id)
    .limit(1),
)

export async function completionOf(
  reader: Reader,
  id: string,
  listIds: Set<string>,
): Promise<Completion | undefined> {
  const [completion] = await completionOfTodo(reader, { id })
  return completion && listIds.has(completion.listId) ? completion : undefined
}

/** Walks back through a todo's series from the occurrence `from`, for the completions made in these lists. */
export async function* earlierCompletions(
  reader: Reader,
  { todoId, from }: { todoId: string; from: string },
  listIds: Set<string>,
): AsyncGenerator<Completion> {
  // An imported file can link its todos in a circle.
  const seen = new Set([todoId, from])
  let gap = 0
  let id = await occurrenceBefore(reader, from)
  while (id && !seen.has(id) && gap < LONGEST_GAP) {
    seen.add(id)
    const completion = await completionOf(reader, id, listIds)
    if (completion) yield completion
    gap = completion ? 0 : gap + 1
    id = await occurrenceBefore(reader, id)
  }
}

/** A completion keeps its link after its todo has expired. An occurrence that was reopened has only its todo's. */
async function occurrenceBefore(reader: Reader, id: string): Promise<string | undefined> {
  const [completed] = await completedBefore(reader, { id })
  if (completed) return completed.id
  const [linked] = await linkedBefore(reader, { id: await firstSurvivorFrom(reader, id) })
  return linked?.id
}

/** When a todo expires, the one before it is linked to the next that is left. */
async function firstSurvivorFrom(reader: Reader, start: string): Promise<string> {
  const passed = new Set<string>()
  let id = start
  while (!passed.has(id)) {
    passed.add(id)
    const [expired] = await completionOfExpired(reader, { id })
    id = expired?.successorId ?? id
  }
  return id
}
