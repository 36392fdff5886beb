import { eq, isNull, lt, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { getList, listsOf } from '@/lists/queries'
import { canEdit } from '@/model/list'
import { dueKey } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import type { Filter } from '@/model/view'
import { listOf } from '@/model/viewer'
import { applyAction, type BulkAction } from './bulk'
import type { Change } from './change'
import { hasOpenSubtasks } from './complete'
import { hasMovedOn, untouchedSuccessor } from './series'
import { changeInSlices, type OnProgress, type SlicedOutcome, slicesOf } from './slices'

export interface WholeListAction {
  action: 'complete' | 'reopen' | 'delete'
  filter: Filter
}

type IsWanted = (change: Change, todo: Todo) => boolean | Promise<boolean>

/** Does one thing to every top-level todo of a list that a filter shows. */
export async function changeWholeList(
  actor: Actor,
  listId: string,
  { action, filter }: WholeListAction,
  onProgress?: OnProgress,
): Promise<SlicedOutcome> {
  const list = await getList(actor, listId, 'editor')
  const { todos } = actor.db.read.tables
  const shown = [eq(todos.listId, list.id), isNull(todos.deletedAt), isNull(todos.parentId)]
  const states = { all: [0, 1], active: [0], completed: [1] }[filter]
  const walks = states.map((done) => ({ where: [...shown, eq(todos.done, done)], along: [todos.order] }))
  const slices = await slicesOf(actor.db.read, ...walks)

  const isWanted: IsWanted = async (change, todo) => {
    if (todo.listId !== list.id || todo.parentId !== null) return false
    if (filter !== 'completed') return filter === 'all' || todo.completedAt === null
    return todo.completedAt !== null && !(await wouldBeHarmed(change, todo, action))
  }
  return applyToAll(actor, slices, { action }, isWanted, onProgress)
}

/** Clearing must not take an open subtask along, nor reopening bring back every past occurrence of a repeat. */
async function wouldBeHarmed(
  change: Change,
  todo: Todo,
  action: WholeListAction['action'],
): Promise<boolean> {
  if (action === 'delete') return hasOpenSubtasks(change, todo)
  return (await hasMovedOn(change, todo)) && !(await untouchedSuccessor(change, todo))
}

/** Moves everything overdue that the user may change to today. */
export async function catchUp(actor: Actor, onProgress?: OnProgress): Promise<SlicedOutcome> {
  const { db, today } = actor
  const { todos } = db.read.tables
  const overdue = [isNull(todos.deletedAt), sql`${todos.done} = 0`, lt(todos.dueKey, dueKey(today, '00:00'))]
  const walks = (await listsOf(actor))
    .filter(canEdit)
    .map(({ id }) => ({ where: [eq(todos.listId, id), ...overdue], along: [todos.dueKey, todos.order] }))
  const slices = await slicesOf(db.read, ...walks)

  const isWanted: IsWanted = (_, { completedAt, dueDate }) =>
    completedAt === null && dueDate !== null && dueDate < today
  return applyToAll(actor, slices, { action: 'reschedule', dueDate: today }, isWanted, onProgress)
}

function applyToAll(
  actor: Actor,
  [first = [], ...rest]: string[][],
  action: BulkAction,
  isWanted: IsWanted,
  onProgress?: OnProgress,
): Promise<SlicedOutcome> {
  const verb = async (change: Change, ids: string[]): Promise<number> => {
    let count = 0
    for (const found of await change.find(ids)) {
      const todo = change.current(found)
      const isThere =
        !change.hasDestroyed(todo.id) && todo.deletedAt === null && canEdit(listOf(change, todo.listId))
      if (!isThere || !(await isWanted(change, todo))) continue
      await applyAction(change, todo, action)
      count++
    }
    return count
  }
  return changeInSlices(actor, [first, ...rest], verb, {
    undoable: true,
    sizeOf: (ids) => ids.length,
    onProgress,
  })
}
