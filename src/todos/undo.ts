import type { Actor } from '@/db/actor'
import { Conflict, Forbidden, NotFound, Refusal } from '@/model/errors'
import { canEdit } from '@/model/list'
import { same } from '@/model/merge'
import type { Todo, TodoEdit } from '@/model/todo'
import { listOf } from '@/model/viewer'
import { type Change, change, type Outcome } from './change'
import { addSuccessor, reopen } from './complete'
import { applyEdit } from './edit'
import { parentsFirst } from './place'
import { restore, trash } from './trash'
import { takeUndo, type UndoStep } from './undo-log'

const EDITED = [
  'title',
  'notes',
  'dueDate',
  'dueTime',
  'repeat',
  'repeatFrom',
  'priority',
  'tags',
  'listId',
  'parentId',
  'assigneeId',
] as const

/**
 * Takes a change back by the ordinary verbs, so that every rule still holds. A field that someone has
 * changed again since is left as they set it.
 */
export function undo(actor: Actor, id: string): Promise<Outcome<void>> {
  return change(actor, async (change) => {
    const taken = await takeUndo(change.tx, actor.user.id, id)
    if (!taken) throw new NotFound('That has already been undone, or was too long ago.')
    const steps = new Map(taken.map((step) => [step.id, step]))
    const found = await change.find([...steps.keys()])
    const todos = found.filter((todo) => canEdit(listOf(change, todo.listId)))
    if (found.length === 0) throw new Conflict('That cannot be undone. What it changed is no longer there.')
    if (todos.length === 0) throw new Forbidden('You can view this list, but not change it.')

    for (const todo of await parentsFirst(change, todos)) {
      const step = steps.get(todo.id)
      if (step) await revert(change, todo, step).catch(cannotUndo)
    }
  })
}

async function revert(change: Change, todo: Todo, step: UndoStep): Promise<void> {
  const { before, after } = step
  const stands = (field: keyof Todo): boolean => field in after && same(todo[field], after[field])

  if (stands('deletedAt')) await (before.deletedAt === null ? restore : trash)(change, change.current(todo))
  if (change.current(todo).deletedAt !== null) return
  if (stands('completedAt')) await revertCompletion(change, change.current(todo), step)

  const edit: TodoEdit = Object.fromEntries(EDITED.filter(stands).map((field) => [field, before[field]]))
  await applyEdit(change, change.current(todo), edit)
  change.set(todo, { order: stands('order') ? before.order : todo.order })
  if (stands('repeatStart') && (stands('dueDate') || stands('repeat')))
    change.set(todo, { repeatStart: before.repeatStart })
}

async function revertCompletion(change: Change, todo: Todo, { before, tookBack }: UndoStep): Promise<void> {
  if (!before.completedAt) {
    await reopen(change, todo)
    return
  }
  const successorId =
    tookBack && !todo.successorId
      ? addSuccessor(change, todo, await change.subtasksOf(todo))
      : todo.successorId
  change.set(todo, { completedAt: before.completedAt, completedBy: before.completedBy ?? null, successorId })
}

function cannotUndo(error: unknown): never {
  if (error instanceof Refusal && error.status < 500)
    throw new Conflict(`That cannot be undone. ${error.message}`)
  throw error
}
