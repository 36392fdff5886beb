import { inChunks } from '@/db/insert'
import { msg } from '@/i18n/message'
import { insertList, updateMembership } from '@/lists/edit'
import { membersOf } from '@/lists/members'
import { updateList, updateUser } from '@/lists/versions'
import { Conflict } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import { canEdit } from '@/model/list'
import type { Todo } from '@/model/todo/todo'
import { addsNothing, type Created, type StageNamed } from '@/model/transfer/import'
import { type Change, changeIn } from '@/todos/change'
import { ListEvents, type OnProgress } from '@/todos/slices'
import { existingSections } from '../existing-sections'
import { firstRowsOf, type Plan } from './plan'
import { setStage } from './records'
import type { Run } from './runs'
import { insertComments, insertSearches, insertSections } from './save-details'
import { ImportedFiles } from './save-files'

const LISTS_AT_A_TIME = 20

/** To be stored before anything is saved, since it says where to take things back from. */
export function runningStage(plan: Plan): StageNamed<'running'> {
  return { name: 'running', listIds: plan.listIds, ...createdBy(plan) }
}

function createdBy({ newLists, newSections, newSearches }: Plan): Created {
  const idsOf = (things: { id: string }[]): string[] => things.map(({ id }) => id)
  return { newListIds: idsOf(newLists), newSectionIds: idsOf(newSections), newSearchIds: idsOf(newSearches) }
}

/** Saves an import slice by slice, and ends its run. */
export async function savePlan(run: Run, plan: Plan, onProgress?: OnProgress): Promise<void> {
  const { actor, importId } = run
  const { db, user, now } = actor
  const { summary, newLists, inboxChoices } = plan
  const firstListId = (await firstRowsOf(plan, 1))[0]?.todo.listId ?? null

  for (const lists of inChunks(newLists, LISTS_AT_A_TIME)) {
    await db.write(async (tx) => {
      for (const list of lists) await insertList(tx, user.id, { ...list, inbox: false }, now)
    })
  }
  await insertSections(actor, plan.newSections)

  await saveTodos(run, plan, onProgress)

  const trashed = newLists.filter(({ deletedAt }) => deletedAt !== null)
  for (const lists of inChunks(trashed, LISTS_AT_A_TIME)) {
    await db.write(async (tx) => {
      for (const { id, deletedAt } of lists) await updateList(tx, id, { deletedAt })
    })
  }
  await run.end(async (tx) => {
    if (inboxChoices && !addsNothing(summary)) {
      await updateMembership(tx, user.id, user.inboxId, inboxChoices)
      await updateUser(tx, user.id)
    }
    await insertSearches(tx, actor, plan.newSearches)
    await setStage(tx, actor, importId, { name: 'done', summary, firstListId, ...createdBy(plan) })
  })
}

async function saveTodos(run: Run, plan: Plan, onProgress?: OnProgress): Promise<void> {
  const { actor, importId } = run
  const total = plan.summary.imported
  const files = new ImportedFiles(actor, plan.files)
  const events = new ListEvents(actor.db)
  try {
    for await (const slice of plan.slices()) {
      const todos = slice.map(({ todo }) => Object.assign(todo, { importId }))
      await files.store(slice)
      run.progress = { done: run.progress.done + todos.length, total }
      await actor.db.write(async (tx) => {
        await files.claimSpace(tx)
        await changeIn(tx, actor, (change) => addSlice(change, todos), { slice: { undoId: null } })
        await insertComments(tx, actor, slice)
        await files.attach(tx, slice)
      })
      await events.changed(todos.map(({ listId }) => listId))
      onProgress?.(run.progress.done, total)
    }
  } finally {
    await files.letGo()
  }
  await events.flush()
}

/** People have gone on working since the plan was made, so what it relies on is checked again. */
async function addSlice(change: Change, todos: Todo[]): Promise<void> {
  const editableIds = new Set(change.lists.filter(canEdit).map(({ id }) => id))
  if (todos.some(({ listId }) => !editableIds.has(listId)))
    throw new Conflict(msg('import.failures.listGone'))
  const sectionedIds = new Set(todos.filter(({ sectionId }) => sectionId).map(({ listId }) => listId))
  const membersByList = await membersWhereAssigned(change, todos)
  const sections = await existingSections(
    change.tx,
    change.lists.filter(({ id }) => sectionedIds.has(id)),
  )
  const parents = new Map<string, Parent | undefined>()

  for (const todo of todos) {
    const { listId, parentId, assigneeId } = todo
    if (parentId && !parents.has(parentId)) parents.set(parentId, await findParent(change, parentId))
    const parent = parents.get(parentId ?? '')
    const isSubtask = parent !== undefined && fitsBelow(parent, todo)
    const hasSection = sections.get(listId)?.some(({ id }) => id === todo.sectionId)
    const added = change.add({
      ...todo,
      parentId: isSubtask ? parentId : null,
      sectionId: !isSubtask && hasSection ? todo.sectionId : null,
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
