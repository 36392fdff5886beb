import { eq, inArray } from 'drizzle-orm'
import { sweepFiles } from '@/attachments/sweep'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { membersOf } from '@/lists/members'
import { listsOf, lockList, trashedLists } from '@/lists/queries'
import { updateList } from '@/lists/versions'
import { LIMITS } from '@/model/limits'
import { canEdit } from '@/model/list'
import type { Todo } from '@/model/todo/todo'
import type { Created, StageNamed } from '@/model/transfer/import'
import { Change } from '@/todos/change'
import { abandonList, purgeList } from '@/todos/destroy-list'
import { todosWithIds } from '@/todos/find'
import { type Counted, save } from '@/todos/save'
import { ListEvents, type OnProgress } from '@/todos/slices'
import { trash } from '@/todos/trash'
import { ancestorsOf, type ExistingTodo } from '../existing-todos'
import { inSlices, paced } from '../pace'
import { settledTodos } from '../settled-todos'
import { setStage } from './records'
import type { Run } from './runs'
import { takeBackSearches, takeBackSections } from './take-back-details'

type Undone = StageNamed<'undone'>

/** Takes back a finished import, and ends the run. */
export async function finishUndo(run: Run, created: Created, onProgress?: OnProgress): Promise<Undone> {
  const undone = await takeBack(run, [], created, onProgress)
  await run.end((tx) => setStage(tx, run.actor, run.importId, undone))
  return undone
}

/**
 * Removes what an import brought, from the lists that the user may change and from `otherListIds`.
 * Whatever holds later work goes to the trash instead, so none is lost. It can be begun again at any point.
 */
export async function takeBack(
  run: Run,
  otherListIds: string[],
  { newListIds, newSectionIds = [], newSearchIds = [] }: Created,
  onProgress?: OnProgress,
): Promise<Undone> {
  const { actor } = run
  const levels = await importedByLevel(run, otherListIds)
  const events = new ListEvents(actor.db)
  const undone: Undone = { name: 'undone', removed: 0, trashed: 0 }
  const total = levels.reduce((sum, level) => sum + level.length, 0)
  const toTrash: ExistingTodo[][] = []
  let done = 0

  // From the bottom up, so that a todo which still has subtasks when its turn comes holds later work.
  for (const level of levels.reverse()) {
    for (const slice of inSlices(level, ({ weight }) => weight)) {
      const { removed, liveIds } = await changeSlice(actor, slice, events, destroyUntouched)
      undone.removed += removed
      undone.trashed += liveIds.size
      if (liveIds.size > 0) toTrash.push(slice.filter(({ id }) => liveIds.has(id)))
      done += removed
      onProgress?.(done, total)
    }
  }
  // From the top down, so that subtasks go with their parent, and come back with it.
  for (const slice of toTrash.reverse()) {
    await changeSlice(actor, slice, events, async (change, todos) => {
      for (const todo of todos) await trash(change, change.current(todo))
    })
    done += slice.length
    onProgress?.(done, total)
  }
  await events.flush()

  await takeBackSearches(actor, newSearchIds)
  await takeBackSections(actor, newSectionIds)
  for (const id of newListIds) {
    if (await actor.db.write((tx) => abandonIfUnused(tx, actor, id))) await purgeList(actor.db, id)
  }
  await sweepFiles(actor.db, actor.now)
  return undone
}

/** The top-level todos, then their subtasks, and so on. */
async function importedByLevel({ actor, importId }: Run, otherListIds: string[]): Promise<ExistingTodo[][]> {
  const { read } = actor.db
  const { existing, lists } = await settledTodos(read, async () => {
    const own = [...(await listsOf(actor)).filter(canEdit), ...(await trashedLists(read, actor.user.id))]
    const ownIds = new Set(own.map(({ id }) => id))
    const { id, version } = read.tables.lists
    const otherIds = otherListIds.filter((listId) => !ownIds.has(listId))
    const others = await read.orm.select({ id, version }).from(read.tables.lists).where(inArray(id, otherIds))
    return [...own, ...others]
  })
  const listIds = new Set(lists.map(({ id }) => id))
  const levels = Array.from({ length: LIMITS.depth + 1 }, (): ExistingTodo[] => [])
  for await (const chunk of paced([...existing.values()])) {
    for (const todo of chunk) {
      if (todo.importId !== importId || !listIds.has(todo.listId)) continue
      levels[[...ancestorsOf(todo, existing)].length]?.push(todo)
    }
  }
  return levels
}

/** Unlike `change()`, this reaches lists in the trash, which can come back and so must keep right counts. */
async function changeSlice<Result>(
  actor: Actor,
  slice: ExistingTodo[],
  events: ListEvents,
  verb: (change: Change, todos: Todo[]) => Promise<Result>,
): Promise<Result> {
  const ids = slice.map(({ id }) => id)
  const listIds = [...new Set(slice.map(({ listId }) => listId))].sort()
  const result = await actor.db.write(async (tx) => {
    const lists: Counted[] = []
    for (const id of listIds) {
      const list = await lockList(tx, id)
      if (list) lists.push(list)
    }
    const change = new Change(tx, actor, [])
    const todos = (await todosWithIds(tx, ids)).filter(({ listId }) => listIds.includes(listId))
    const result = await verb(change, todos)
    await save(tx, lists, change.steps(), { userId: actor.user.id, now: actor.now, isQuiet: true })
    return result
  })
  await events.changed(listIds)
  return result
}

async function destroyUntouched(
  change: Change,
  found: Todo[],
): Promise<{ removed: number; liveIds: Set<string> }> {
  const { orm, tables } = change.tx
  const { parentId } = tables.todos
  const ids = found.map(({ id }) => id)
  const parents = await orm.selectDistinct({ id: parentId }).from(tables.todos).where(inArray(parentId, ids))
  const parentIds = new Set(parents.map(({ id }) => id))

  const liveIds = new Set<string>()
  for (const todo of found) {
    if (todo.version === 1 && !parentIds.has(todo.id)) change.destroy(todo)
    else if (todo.deletedAt === null) liveIds.add(todo.id)
  }
  return { removed: change.steps().length, liveIds }
}

/** A list that has since been shared, or given todos of its own, stays. One with only trash goes to the trash. */
async function abandonIfUnused(tx: Transaction, { user, now }: Actor, listId: string): Promise<boolean> {
  const list = await lockList(tx, listId)
  if (!list || list.open + list.done > 0) return false
  if ((await membersOf(tx, listId)).some(({ userId }) => userId !== user.id)) return false

  const { todos } = tx.tables
  const [trashed] = await tx.orm.select({ id: todos.id }).from(todos).where(eq(todos.listId, listId)).limit(1)
  if (!trashed) await abandonList(tx, listId)
  else if (list.deletedAt === null) await updateList(tx, listId, { deletedAt: now.getTime() })
  return !trashed
}
