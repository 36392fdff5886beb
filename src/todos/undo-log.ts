import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { param, statement } from '@/db/statement'
import { newId } from '@/model/ids'
import type { Todo } from '@/model/todo/todo'
import type { SearchStep } from '@/searches/retag'
import { changedFields, type Step } from './step'

/** The fields that a change altered in one todo. */
export interface UndoStep {
  id: string
  before: Partial<Todo>
  after: Partial<Todo>
  /** Whether reopening it destroyed its successor. */
  tookBack?: boolean
}

const insert = statement((orm, { undos }) =>
  orm
    .insert(undos)
    .values({
      id: param('id'),
      userId: param('userId'),
      partOf: param('partOf'),
      steps: param('steps'),
      createdAt: param('now'),
    })
    .onConflictDoNothing(),
)

export async function recordUndo(
  tx: Transaction,
  { user, now, changeId }: Actor,
  steps: Step[],
  partOf: string | null = null,
): Promise<string> {
  const id = (!partOf && changeId) || newId()
  const destroyed = new Map(
    steps.filter(({ after }) => !after).map(({ id, before }) => [id, before?.parentId]),
  )
  await insert(tx, {
    id,
    userId: user.id,
    partOf,
    steps: JSON.stringify(steps.flatMap((step) => toUndoStep(step, destroyed))),
    now: now.toISOString(),
  })
  return partOf ?? id
}

/** Adds a part to an Undo, for the saved searches that followed its change. */
export async function recordSearchUndo(
  tx: Transaction,
  { user, now }: Actor,
  steps: SearchStep[],
  partOf: string,
): Promise<void> {
  if (steps.length === 0) return
  await insert(tx, {
    id: newId(),
    userId: user.id,
    partOf,
    steps: JSON.stringify(steps),
    now: now.toISOString(),
  })
}

/** The ids of an Undo's later slices. */
export async function laterParts({ db, user }: Actor, id: string): Promise<string[]> {
  const { undos } = db.read.tables
  const parts = await db.read.orm
    .select({ id: undos.id })
    .from(undos)
    .where(and(eq(undos.partOf, id), eq(undos.userId, user.id)))
    .orderBy(undos.id)
  return parts.map((part) => part.id)
}

/** An undo can be taken once. */
export async function takeUndo(
  tx: Transaction,
  userId: string,
  id: string,
): Promise<(UndoStep | SearchStep)[] | undefined> {
  const { undos } = tx.tables
  const [row] = await tx.orm
    .delete(undos)
    .where(and(eq(undos.id, id), eq(undos.userId, userId)))
    .returning({ steps: undos.steps })
  return row && JSON.parse(row.steps)
}

/** A repeat's successor needs no step: reopening takes it back, and completing brings it again. */
function toUndoStep(
  { id, before, after }: Step,
  destroyed: Map<string, string | null | undefined>,
): UndoStep[] {
  if (!before || !after) return []
  const fields = changedFields(before, after)
  const pick = (todo: Todo): Partial<Todo> => Object.fromEntries(fields.map((field) => [field, todo[field]]))
  // A copy under the parent's successor comes back with that.
  const tookBack = before.successorId !== null && destroyed.get(before.successorId) === before.parentId
  return [{ id, before: pick(before), after: pick(after), ...(tookBack && { tookBack }) }]
}
