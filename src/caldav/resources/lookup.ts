import { eq, inArray, sql } from 'drizzle-orm'
import { resourceHref } from '@/caldav/addresses'
import type { Calendar } from '@/caldav/calendars'
import type { Reader } from '@/db/database'
import { msg } from '@/i18n/message'
import { DavError } from '@/model/errors'
import { dueKey } from '@/model/todo/sorting'
import type { Todo, TodoContent } from '@/model/todo/todo'
import type { Change } from '@/todos/change'
import { todosAmong, todosWhere } from '@/todos/find'
import { idsEverNamed } from './names'
import { resourceNamed, resourcesWithIds } from './queries'
import { nothingStored, type Stored, storedFor } from './stored'

export interface Address {
  calendar: Calendar
  name: string
}

/** The todo at an address, in a list that the user may change. */
export async function todoAt(change: Change, { calendar, name }: Address): Promise<Todo | undefined> {
  change.editableList(calendar.id)
  const resource = await resourceNamed(change.tx, calendar.id, name)
  return resource && change.editableTodo(resource.todoId)
}

/** Whether the list's log tells of a todo that has had this name. */
export async function wasOccupied(reader: Reader, { calendar, name }: Address): Promise<boolean> {
  const { changes } = reader.tables
  const ids = await idsEverNamed(reader, [name])
  if (ids.length === 0) return false
  const rows = await reader.orm
    .selectDistinct({ listId: changes.listId })
    .from(changes)
    .where(inArray(changes.todoId, ids))
  return rows.some(({ listId }) => listId === calendar.id)
}

/** The user's todos with a UID, in the trash or not. Other people's may have it too, and count for nothing. */
export async function todosWithUid(change: Change, uid: string): Promise<Todo[]> {
  const { resources } = change.tx.tables
  const rows = await change.tx.orm
    .select({ id: resources.todoId })
    .from(resources)
    .where(eq(resources.uid, uid))
  const ids = rows.map(({ id }) => id)
  const hasOtherUid = (await storedFor(change.tx, [uid])).has(uid)
  return change.find(hasOtherUid ? ids : [...ids, uid])
}

/**
 * The untouched successor that says the same as a new upload. A client that was offline during a tick
 * makes the next occurrence again, and its own then takes that one's place.
 */
export async function twinSuccessor(
  { tx }: Change,
  listId: string,
  { title, repeat, dueDate, dueTime }: Omit<TodoContent, 'rotate'>,
): Promise<Todo | undefined> {
  if (!repeat) return undefined
  const { todos } = tx.tables
  const alike = await todosWhere(
    tx,
    eq(todos.listId, listId),
    sql`done = 0 and deleted_at is null and repeat is not null and successor_id is null`,
    eq(todos.dueKey, dueKey(dueDate, dueTime)),
    eq(todos.title, title),
  )
  const untouched = alike.filter(
    (todo) => todo.version === 1 && todo.subtasks === 0 && todo.repeat === repeat,
  )
  const ids = untouched.map(({ id }) => id)
  const [previous] = await todosAmong(tx, 'successorId', ids)
  return untouched.find(({ id }) => id === previous?.successorId)
}

export async function storedOf({ tx, actor }: Change, { id }: Todo): Promise<Stored> {
  return (await storedFor(tx, [id])).get(id) ?? nothingStored(id, actor.user.timeZone)
}

/** `holder` is the todo of that list that is in the way. */
export async function uidConflict({ tx }: Change, calendar: Calendar, holder: Todo): Promise<DavError> {
  const [resource] = await resourcesWithIds(tx, calendar.id, [holder.id])
  const href = resource && resourceHref(calendar, resource.name)
  return new DavError(409, 'c:no-uid-conflict', msg('refusals.resource.uidConflict'), href)
}
