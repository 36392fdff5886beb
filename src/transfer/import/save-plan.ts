import { inChunks } from '@/db/insert'
import { msg } from '@/i18n/message'
import { insertList, updateMembership } from '@/lists/edit'
import { membersOf } from '@/lists/members'
import { updateList, updateUser } from '@/lists/versions'
import { Conflict } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { canEdit } from '@/model/list'
import type { Todo } from '@/model/todo/todo'
import type { StageNamed } from '@/model/transfer/import'
import { type Change, change } from '@/todos/change'
import { ListEvents, type OnProgress } from '@/todos/slices'
import { firstRowsOf, type Plan } from './plan'
import { setStage } from './records'
import type { Run } from './runs'

const LISTS_AT_A_TIME = 20

/** To be stored before anything is saved, since it says where to take things back from. */
export function runningStage({ listIds, newLists }: Plan): StageNamed<'running'> {
  return { name: 'running', listIds, newListIds: newLists.map(({ id }) => id) }
}

/** Saves an import slice by slice, and ends its run. */
export async function savePlan(run: Run, plan: Plan, onProgress?: OnProgress): Promise<void> {
  const { actor, importId } = run
  const { db, user, now } = actor
  const { summary, newLists, inboxSort } = plan
  const total = summary.imported
  const firstListId = (await firstRowsOf(plan, 1))[0]?.todo.listId ?? null

  for (const lists of inChunks(newLists, LISTS_AT_A_TIME)) {
    await db.write(async (tx) => {
      for (const list of lists) await insertList(tx, user.id, { ...list, inbox: false }, now)
    })
  }

  const events = new ListEvents(db)
  for await (const slice of plan.slices()) {
    const todos = slice.map(({ todo }) => Object.assign(todo, { importId }))
    run.progress = { done: run.progress.done + todos.length, total }
    await change(actor, (change) => addSlice(change, todos), { slice: { undoId: null } })
    await events.changed(todos.map(({ listId }) => listId))
    onProgress?.(run.progress.done, total)
  }
  await events.flush()

  const trashed = newLists.filter(({ deletedAt }) => deletedAt !== null)
  for (const lists of inChunks(trashed, LISTS_AT_A_TIME)) {
    await db.write(async (tx) => {
      for (const { id, deletedAt } of lists) await updateList(tx, id, { deletedAt })
    })
  }
  await run.end(async (tx) => {
    if (inboxSort && total + newLists.length > 0) {
      await updateMembership(tx, user.id, user.inboxId, { sort: inboxSort })
      await updateUser(tx, user.id)
    }
    const newListIds = newLists.map(({ id }) => id)
    await setStage(tx, actor, importId, { name: 'done', summary, newListIds, firstListId })
  })
}

/** People have gone on working since the plan was made, so what it relies on is checked again. */
async function addSlice(change: Change, todos: Todo[]): Promise<void> {
  const editableIds = new Set(change.lists.filter(canEdit).map(({ id }) => id))
  if (todos.some(({ listId }) => !editableIds.has(listId)))
    throw new Conflict(msg('import.failures.listGone'))
  const membersByList = await membersWhereAssigned(change, todos)
  const parents = new Map<string, Parent | undefined>()

  for (const todo of todos) {
    const { listId, parentId, assigneeId } = todo
    if (parentId && !parents.has(parentId)) parents.set(parentId, await findParent(change, parentId))
    const parent = parents.get(parentId ?? '')
    const isSubtask = parent !== undefined && fitsBelow(parent, todo)
    const added = change.add({
      ...todo,
      parentId: isSubtask ? parentId : null,
      assigneeId: membersByList.get(listId)?.has(assigneeId) ? assigneeId : null,
    })
    parents.set(added.id, { todo: added, depth: isSubtask ? parent.depth + 1 : 0 })
  }
}

interface Parent {
  todo: Todo
  depth: number
}

async function findParent(change: Change, id: string): Promise<Parent | undefined> {
  const [todo] = await change.find([id])
  return todo && { todo, depth: (await change.ancestorsOf(todo)).length }
}

function fitsBelow({ todo: parent, depth }: Parent, todo: Todo): boolean {
  const wouldBeHidden = parent.deletedAt !== null && todo.deletedAt === null
  return parent.listId === todo.listId && depth < LIMITS.depth && !wouldBeHidden
}

async function membersWhereAssigned({ tx }: Change, todos: Todo[]): Promise<Map<string, Set<string | null>>> {
  const members = new Map<string, Set<string | null>>()
  for (const { listId, assigneeId } of todos) {
    if (!assigneeId || members.has(listId)) continue
    members.set(listId, new Set((await membersOf(tx, listId)).map(({ userId }) => userId)))
  }
  return members
}
