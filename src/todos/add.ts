import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { NotFound } from '@/model/errors'
import { newId } from '@/model/ids'
import { withContent } from '@/model/todo/content'
import { checkedOrder } from '@/model/todo/order'
import { blankTodo, type Todo, type TodoEdit } from '@/model/todo/todo'
import { withTyped } from '@/model/todo/typed'
import { listOf } from '@/model/viewer'
import { type Change, change, type Outcome } from './change'
import { complete, reopenAbove } from './complete'
import { todosWithIds } from './find'
import { checkAssignee, checkSection, destinationFor } from './move'
import { readTyped, type Typed } from './typed'

export interface NewTodo extends TodoEdit {
  /** Supplying one makes a repeated request harmless. */
  id?: string
}

export function addTodo(actor: Actor, todo: NewTodo): Promise<Outcome> {
  return change(actor, async (change) => (await alreadyAdded(change, todo.id)) ?? add(change, todo))
}

export function addTyped(actor: Actor, typed: Typed, defaults: NewTodo): Promise<Outcome> {
  return change(actor, (change) => addLine(change, typed, defaults))
}

export async function addLine(change: Change, typed: Typed, defaults: NewTodo): Promise<Todo> {
  const existing = await alreadyAdded(change, defaults.id)
  if (existing) return existing
  const parent = defaults.parentId ? await change.editableTodo(defaults.parentId) : undefined
  const destination = { listId: parent?.listId ?? defaults.listId ?? 'inbox', isSubtask: !!parent }
  const read = await readTyped(change.tx, change.actor, change.lists, typed, destination)
  return add(change, withTyped(defaults, read))
}

async function alreadyAdded(change: Change, id: string | undefined): Promise<Todo | undefined> {
  const [todo] = id ? await todosWithIds(change.tx, [id]) : []
  if (todo && !listOf(change, todo.listId)) throw new NotFound(msg('refusals.todo.idTaken'))
  return todo
}

export async function add(change: Change, wanted: NewTodo): Promise<Todo> {
  const blank = blankTodo(wanted.id ?? newId(), change.actor.user.inboxId, change.now)
  const destination = await destinationFor(change, blank, [], wanted)
  const content = withContent(blank, wanted, change.actor.today)
  const assigneeId = wanted.assigneeId ?? null
  await checkAssignee(change, destination.listId, assigneeId)
  const sectionId = wanted.sectionId ?? null
  await checkSection(change, destination, sectionId)

  const order =
    wanted.order === undefined ? await change.nextOrder(destination.listId) : checkedOrder(wanted.order)
  const todo = change.add({ ...content, ...destination, sectionId, assigneeId, order })
  for (const tag of todo.tags) change.growth.tags.add(tag)
  if (!todo.parentId) change.growth.listIds.add(todo.listId)
  return wanted.completed ? complete(change, todo) : reopenAbove(change, todo)
}
