import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Conflict, Forbidden, NotFound, Refusal } from '@/model/errors'
import { canEdit } from '@/model/list'
import { same } from '@/model/todo/merge'
import type { Todo, TodoEdit } from '@/model/todo/todo'
import { listOf } from '@/model/viewer'
import { revertSearches } from '@/searches/retag'
import type { Change } from './change'
import { hasOpenSubtasks, reopen } from './complete'
import { applyEdit } from './edit'
import { fitsSection, parentsFirst } from './move'
import { continueSeries } from './series'
import { changeInSlices, type OnProgress, type SlicedOutcome } from './slices'
import { restore, trash } from './trash'
import { laterParts, takeUndo, type UndoStep } from './undo-log'

const EDITED = [
  'title',
  'notes',
  'dueDate',
  'dueTime',
  'startDate',
  'repeat',
  'repeatFrom',
  'rotate',
  'reminders',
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
export async function undo(actor: Actor, id: string, onProgress?: OnProgress): Promise<SlicedOutcome> {
  const parts = await laterParts(actor, id)
  const verb = async (change: Change, part: string): Promise<number> => {
    const taken = await takeUndo(change.tx, actor.user.id, part)
    if (!taken) throw new NotFound(msg('refusals.undo.gone'))
    const searches = taken.filter((step) => 'searchId' in step)
    await revertSearches(change.tx, actor.user.id, searches)
    const steps = taken.filter((step) => 'id' in step)
    const found = await change.find(steps.map((step) => step.id))
    const todos = found.filter((todo) => canEdit(listOf(change, todo.listId)))
    // One slice of many may well be all gone.
    if (todos.length === 0 && steps.length > 0 && parts.length === 0) {
      throw found.length === 0
        ? new Conflict(msg('refusals.undo.nothingLeft'))
        : new Forbidden(msg('refusals.list.viewOnly'))
    }
    await revertAll(change, todos, new Map(steps.map((step) => [step.id, step]))).catch(cannotUndo)
    return todos.length
  }
  // The first part goes last, so that an Undo which is cut short can be asked for again.
  const [last = id, ...earlier] = [id, ...parts].reverse()
  return changeInSlices(actor, [last, ...earlier], verb, { sizeOf: () => 1, onProgress })
}

async function revertAll(change: Change, todos: Todo[], steps: Map<string, UndoStep>): Promise<void> {
  const inTurn = async (some: Todo[], action: typeof revert): Promise<void> => {
    for (const todo of some) {
      const step = steps.get(todo.id)
      if (step && !change.hasDestroyed(todo.id)) await action(change, todo, step)
    }
  }
  const ordered = await parentsFirst(change, todos)
  await inTurn(ordered, revert)
  await inTurn(ordered.toReversed(), completeAgain)
}

/** Whether the change set this field, and nobody has set it again. */
const stands = (todo: Todo, { after }: UndoStep, field: keyof Todo): boolean =>
  field in after && same(todo[field], after[field])

async function revert(change: Change, todo: Todo, step: UndoStep): Promise<void> {
  const { before } = step
  const reverts = (field: keyof Todo): boolean => stands(todo, step, field)
  const earlier = <Field extends keyof Todo>(field: Field): Todo[Field] =>
    reverts(field) ? { ...todo, ...before }[field] : todo[field]

  if (reverts('deletedAt')) await (before.deletedAt === null ? restore : trash)(change, change.current(todo))
  if (change.current(todo).deletedAt !== null) {
    // Renaming or deleting a tag reaches into the trash too.
    change.set(todo, { tags: earlier('tags') })
    return revertSection(change, todo, step)
  }
  if (reverts('completedAt') && !before.completedAt) await untick(change, change.current(todo))

  const edit: TodoEdit = Object.fromEntries(EDITED.filter(reverts).map((field) => [field, before[field]]))
  await applyEdit(change, change.current(todo), edit, { keepsStart: true })
  await revertSection(change, todo, step)
  change.set(todo, { order: earlier('order') })
  const wasRescheduledSince = 'dueDate' in before && !reverts('dueDate')
  if (!wasRescheduledSince)
    change.set(todo, { repeatStart: earlier('repeatStart'), movedFrom: earlier('movedFrom') })
}

/** The section may have been deleted since, or the todo moved on, and neither should stop the rest. */
async function revertSection(change: Change, todo: Todo, step: UndoStep): Promise<void> {
  const { sectionId = null } = step.before
  if (stands(todo, step, 'sectionId') && (await fitsSection(change, change.current(todo), sectionId)))
    change.set(todo, { sectionId })
}

/** A parent that has been completed since would have taken the todo along, and is not this Undo's to reopen. */
async function untick(change: Change, todo: Todo): Promise<void> {
  const ancestors = await change.ancestorsOf(todo)
  if (ancestors.every(({ completedAt }) => completedAt === null)) await reopen(change, todo)
}

/** Subtasks go first, since a todo that has been given an open one since stays open. */
async function completeAgain(change: Change, todo: Todo, step: UndoStep): Promise<void> {
  const { completedAt, completedBy = null } = step.before
  const current = change.current(todo)
  if (!completedAt || !stands(todo, step, 'completedAt') || current.deletedAt !== null) return
  if (await hasOpenSubtasks(change, current)) return
  if (step.tookBack) await continueSeries(change, { ...current, completedBy })
  change.set(todo, { completedAt, completedBy })
}

function cannotUndo(error: unknown): never {
  if (error instanceof Refusal && error.status < 500)
    throw new Conflict(msg('refusals.undo.refused', { reason: error.text }))
  throw error
}
