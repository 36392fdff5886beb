import { msg } from '@/i18n/message'
import { membersOf } from '@/lists/members'
import { Invalid } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import type { Todo, TodoEdit } from '@/model/todo/todo'
import { hasSection } from '@/sections/queries'
import type { Change } from './change'

type Destination = Pick<Todo, 'listId' | 'parentId'>

/** Where a todo would be in the given list or below the given parent. A subtask is in its parent's list. */
export async function destinationFor(
  change: Change,
  todo: Todo,
  subtasks: Todo[],
  wanted: TodoEdit,
): Promise<Destination> {
  const listId = wanted.listId === undefined ? undefined : change.editableList(wanted.listId).id
  if (!wanted.parentId) {
    const staysPut = wanted.parentId === undefined && (listId ?? todo.listId) === todo.listId
    return { listId: listId ?? todo.listId, parentId: staysPut ? todo.parentId : null }
  }

  const parent = await change.editableTodo(wanted.parentId)
  if (listId !== undefined && listId !== parent.listId) {
    throw new Invalid({ parentId: msg('refusals.todo.parentInOtherList') })
  }
  if ([todo, ...subtasks].some(({ id }) => id === parent.id)) {
    throw new Invalid({ parentId: msg('refusals.todo.ownSubtask') })
  }
  if (!fitsBelow(await depthOf(change, parent), todo, subtasks)) {
    throw new Invalid({ parentId: msg('refusals.todo.tooDeep', { count: LIMITS.depth }) })
  }
  const rootId = await rootIdOf(change, parent)
  if (rootId !== (await rootIdOf(change, todo))) change.growth.rootIds.add(rootId)
  return { listId: parent.listId, parentId: parent.id }
}

/** Moves a todo, with its subtasks, to the end of another list or parent. */
export async function relocate(change: Change, todo: Todo, wanted: TodoEdit): Promise<Todo> {
  const subtasks = await change.subtasksOf(todo)
  const { listId, parentId } = await destinationFor(change, todo, subtasks, wanted)
  if (listId === todo.listId && parentId === todo.parentId) return todo

  if (!parentId && listId !== todo.listId) change.growth.listIds.add(listId)
  change.set(todo, { parentId, sectionId: null, order: await change.nextOrder(listId) })
  const family = [todo, ...subtasks]
  const members = family.some(({ assigneeId }) => assigneeId) ? await membersOf(change.tx, listId) : []
  for (const moved of family) {
    const assignee = members.find(({ userId }) => userId === moved.assigneeId)
    change.set(moved, { listId, assigneeId: assignee?.userId ?? null })
  }
  return change.current(todo)
}

/** Whether a todo, where it now is, can be in a section. */
export async function fitsSection(
  { tx }: Change,
  todo: Destination,
  sectionId: string | null,
): Promise<boolean> {
  return sectionId === null || (todo.parentId === null && (await hasSection(tx, todo.listId, sectionId)))
}

export async function checkSection(
  change: Change,
  todo: Destination,
  sectionId: string | null,
): Promise<void> {
  if (await fitsSection(change, todo, sectionId)) return
  throw new Invalid({
    sectionId: todo.parentId ? msg('refusals.section.subtask') : msg('refusals.section.notInList'),
  })
}

export async function checkAssignee(
  change: Change,
  listId: string,
  assigneeId: string | null,
): Promise<void> {
  if (assigneeId === null) return
  const members = await membersOf(change.tx, listId)
  if (members.some(({ userId }) => userId === assigneeId)) return
  throw new Invalid({ assigneeId: msg('refusals.todo.assigneeNotMember') })
}

/** 0 for a todo that is no subtask. */
export async function depthOf(change: Change, todo: Todo): Promise<number> {
  return (await change.ancestorsOf(todo)).length
}

async function rootIdOf(change: Change, todo: Todo): Promise<string> {
  return ((await change.ancestorsOf(todo)).at(-1) ?? todo).id
}

/** In this order parents carry their subtasks along, which then have nothing left to do. */
export async function parentsFirst(change: Change, todos: Todo[]): Promise<Todo[]> {
  const depths = new Map<Todo, number>()
  for (const todo of todos) depths.set(todo, await depthOf(change, todo))
  return todos.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0))
}

export function fitsBelow(parentDepth: number, todo: Todo, subtasks: Todo[]): boolean {
  const depths = new Map([[todo.id, parentDepth + 1]])
  for (const { id, parentId } of subtasks) depths.set(id, (depths.get(parentId ?? '') ?? 0) + 1)
  return [...depths.values()].every((depth) => depth <= LIMITS.depth)
}
