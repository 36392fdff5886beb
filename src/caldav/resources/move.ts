import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { DavError, Stale } from '@/model/errors'
import type { Todo } from '@/model/todo/todo'
import { type Change, change } from '@/todos/change'
import { noSuchTodo } from '@/todos/find'
import { relocate } from '@/todos/move'
import { trash } from '@/todos/trash'
import { type Conditions, checkConditions } from './conditions'
import { adoptWaiting, markCarried, placeBelow, wasCarried } from './family'
import { type Address, storedOf, todoAt, todosWithUid, uidConflict, wasOccupied } from './lookup'
import { giveName } from './names'
import { etagOf } from './queries'
import { store } from './stored'
import { parentUidOf } from './texts'
import { checkLength } from './upload'

export interface MoveOptions extends Conditions {
  /** Whether a todo that is at the destination may be sent to the trash. */
  overwrite: boolean
}

export async function moveResource(
  actor: Actor,
  from: Address,
  to: Address,
  options: MoveOptions,
): Promise<{ isNew: boolean }> {
  checkLength(to.name)
  const { result } = await change(actor, async (change) => {
    const todo = await todoAt(change, from)
    const occupant = await todoAt(change, to)
    if (!todo && occupant && (await wasCarried(change, occupant)) && (await wasOccupied(change.tx, from)))
      return { isNew: true }
    checkConditions(options, todo && etagOf(todo))
    if (!todo) throw noSuchTodo()
    if (occupant) await makeWay(change, occupant, todo, options)
    await move(change, change.current(todo), to)
    return { isNew: !occupant }
  })
  return result
}

async function makeWay(
  change: Change,
  occupant: Todo,
  todo: Todo,
  { overwrite }: MoveOptions,
): Promise<void> {
  if (!overwrite) throw new Stale(msg('refusals.resource.exists'))
  await trash(change, occupant)
  if (change.current(todo).deletedAt !== null)
    throw new DavError(403, null, msg('refusals.resource.ontoItself'))
}

async function move(change: Change, todo: Todo, { calendar, name }: Address): Promise<void> {
  const stored = await storedOf(change, todo)
  const holder = (await todosWithUid(change, stored.uid)).find(
    ({ id, listId, deletedAt }) => id !== todo.id && listId === calendar.id && deletedAt === null,
  )
  if (holder) throw await uidConflict(change, calendar, holder)

  const parentUid = await parentUidOf(change.tx, todo, stored)
  if (todo.listId !== calendar.id) {
    const relocated = await relocate(change, todo, { listId: calendar.id })
    await markCarried(change, relocated)
    await placeBelow(change, relocated, parentUid)
    await adoptWaiting(change, relocated, stored.uid)
  }
  const moved = change.set(todo, { uploads: todo.uploads + 1 })
  const version = stored.version === todo.version ? moved.version : stored.version
  await store(change.tx, { ...stored, version, parentUid, parentId: moved.parentId })
  await giveName(change.tx, moved, name)
}
