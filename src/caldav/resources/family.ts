import { eq } from 'drizzle-orm'
import type { Todo } from '@/model/todo/todo'
import type { Change } from '@/todos/change'
import { fitsBelow, relocate } from '@/todos/move'
import { storedOf, todosWithUid } from './lookup'
import { nothingStored, store, storedFor } from './stored'

// A client sends a family one todo at a time, in any order. A link that Tickbox cannot make, or not yet,
// stays in what is stored, and is served back as the client wrote it.

/** Puts a todo below the one in its list that has this UID, or else at the top. */
export async function placeBelow(change: Change, todo: Todo, parentUid: string | null): Promise<Todo> {
  const candidates = parentUid === null ? [] : await todosWithUid(change, parentUid)
  const parent = candidates.find(({ listId, deletedAt }) => listId === todo.listId && deletedAt === null)
  return nest(change, todo, parent)
}

/** Links the subtasks that came before their parent. */
export async function adoptWaiting(change: Change, parent: Todo, uid: string): Promise<void> {
  const { orm, tables } = change.tx
  const naming = await orm.select().from(tables.resources).where(eq(tables.resources.parentUid, uid))
  for (const stored of naming.filter(({ parentId }) => parentId === null)) {
    const [child] = await change.find([stored.todoId])
    if (child?.listId !== parent.listId || child.parentId !== null || child.deletedAt !== null) continue
    const { parentId, version } = await nest(change, child, change.current(parent))
    if (parentId === null) continue
    await store(change.tx, { ...stored, parentId, ...(stored.version === child.version && { version }) })
  }
}

async function nest(change: Change, todo: Todo, parent: Todo | undefined): Promise<Todo> {
  const parentId = parent ? await nearestWithRoom(change, todo, parent) : null
  await relocate(change, todo, { parentId })
  return change.set(todo, { order: todo.order })
}

/** What is nested too deeply goes below the deepest ancestor that can have it. */
async function nearestWithRoom(change: Change, todo: Todo, parent: Todo): Promise<string | null> {
  // The link would reopen the parent, which its client did not ask for.
  if (parent.completedAt !== null && todo.completedAt === null) return null
  const line = [parent, ...(await change.ancestorsOf(parent))]
  if (line.some(({ id }) => id === todo.id)) return null
  const subtasks = await change.subtasksOf(todo)
  return line.find((_, index) => fitsBelow(line.length - 1 - index, todo, subtasks))?.id ?? null
}

/** Notes the subtasks that a move or a restore took along, since their client will go on to send each one. */
export async function markCarried(change: Change, parent: Todo): Promise<void> {
  const subtasks = await change.subtasksOf(parent)
  const ids = subtasks.map(({ id }) => id)
  const stored = await storedFor(change.tx, ids)
  for (const { id, version } of subtasks) {
    const kept = stored.get(id) ?? nothingStored(id, change.actor.user.timeZone)
    await store(change.tx, { ...kept, carriedVersion: version })
  }
}

export async function wasCarried(change: Change, todo: Todo): Promise<boolean> {
  return (await storedOf(change, todo)).carriedVersion === todo.version
}
