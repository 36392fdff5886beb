import { eq } from 'drizzle-orm'
import { type Author, appendToLog } from '@/activity/log'
import type { Transaction } from '@/db/database'
import { param, statement } from '@/db/statement'
import { MAX_TODOS_IN_AN_EVENT, type MovedFacets } from '@/model/change-event'
import type { List } from '@/model/list'
import { isPastOccurrence, type Todo } from '@/model/todo/todo'
import { moveFacets } from './facets'
import { todosWithIds } from './find'
import { countMoves, type Step } from './step'
import { writeSteps } from './write'

/** As much of a list as saving needs. */
export type Counted = Pick<List, 'id' | 'open' | 'done' | 'past' | 'version'>

export interface SaveOptions extends Author {
  /** The caller tells open pages itself, as it is one of many changes in a row. */
  isQuiet?: boolean
}

export interface Saved<Kind extends Counted = List> {
  /** Everything that changed, including parents whose progress did. */
  steps: Step[]
  /** The user's lists as they now are. */
  lists: Kind[]
  facets: MovedFacets | null
}

const advanceList = statement((orm, { lists }) =>
  orm
    .update(lists)
    .set({ open: param('open'), done: param('done'), past: param('past'), version: param('version') })
    .where(eq(lists.id, param('id'))),
)

/** Writes a change and all that follows from it. The caller holds the locks on `lists`. */
export async function save<Kind extends Counted>(
  tx: Transaction,
  lists: Kind[],
  direct: Step[],
  options: SaveOptions,
): Promise<Saved<Kind>> {
  if (direct.length === 0) return { steps: direct, lists, facets: null }
  const steps = await withProgress(tx, direct)
  const listIds = new Set(steps.flatMap(({ before, after }) => [before?.listId, after?.listId]))
  const changedLists = lists.filter((list) => listIds.has(list.id))

  await writeSteps(tx, steps)
  const advanced = await advanceLists(tx, changedLists, steps)
  const facets = await moveFacets(tx, steps)
  const versions = new Map([...advanced].map(([id, { version }]) => [id, version]))
  await appendToLog(tx, steps, versions, options)
  if (!options.isQuiet) publish(tx, changedLists, steps, facets)
  return { steps, facets, lists: lists.map((list) => advanced.get(list.id) ?? list) }
}

/** A parent's progress is no edit of the parent, so its version stays. */
async function withProgress(tx: Transaction, steps: Step[]): Promise<Step[]> {
  const all = countMoves(steps, ({ parentId }) => (parentId ? [parentId] : []))
  const done = countMoves(steps, ({ parentId, completedAt }) => (parentId && completedAt ? [parentId] : []))
  const parentIds = [...new Set([...all.keys(), ...done.keys()])]
  if (parentIds.length === 0) return steps

  const stepIds = new Set(steps.map(({ id }) => id))
  const otherParents = await todosWithIds(
    tx,
    parentIds.filter((id) => !stepIds.has(id)),
  )
  const counted = (todo: Todo): Todo => ({
    ...todo,
    subtasks: todo.subtasks + (all.get(todo.id) ?? 0),
    subtasksDone: todo.subtasksDone + (done.get(todo.id) ?? 0),
  })
  return [...steps, ...otherParents.map((todo) => ({ id: todo.id, before: todo, after: todo }))].map(
    (step) =>
      step.after && (all.has(step.id) || done.has(step.id)) ? { ...step, after: counted(step.after) } : step,
  )
}

async function advanceLists<Kind extends Counted>(
  tx: Transaction,
  lists: Kind[],
  steps: Step[],
): Promise<Map<string, Kind>> {
  const moves = countMoves(steps, (todo) => listCountsOf(todo).map((count) => `${count} ${todo.listId}`))
  const advanced = new Map<string, Kind>()
  for (const list of lists) {
    const open = list.open + (moves.get(`open ${list.id}`) ?? 0)
    const done = list.done + (moves.get(`done ${list.id}`) ?? 0)
    const past = list.past + (moves.get(`past ${list.id}`) ?? 0)
    const next = { ...list, open, done, past, version: list.version + 1 }
    await advanceList(tx, next)
    advanced.set(list.id, next)
  }
  return advanced
}

function listCountsOf(todo: Todo): (keyof Counted)[] {
  if (todo.parentId) return []
  if (isPastOccurrence(todo)) return ['done', 'past']
  return [todo.completedAt ? 'done' : 'open']
}

function publish(tx: Transaction, lists: Counted[], steps: Step[], facets: MovedFacets | null): void {
  if (steps.length > MAX_TODOS_IN_AN_EVENT) {
    for (const list of lists) tx.publish({ kind: 'list', listId: list.id })
    return
  }
  const todos = steps.map(({ id, before }) => ({
    id,
    from: before?.deletedAt === null ? before.listId : null,
  }))
  tx.publish({ kind: 'todos', listIds: lists.map((list) => list.id), todos, facets })
}
