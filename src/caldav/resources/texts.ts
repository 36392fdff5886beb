import type { Reader } from '@/db/database'
import { successorVtodo, writeVtodo } from '@/ical/write-vtodo'
import type { Todo } from '@/model/todo/todo'
import { todosWithIds } from '@/todos/find'
import { etagOf, type Resource } from './queries'
import { nothingStored, type Stored, storedFor, uidsOf } from './stored'

export interface ResourceWithText extends Resource {
  text: string
}

/** Adds the texts to a slice of resources. Each ETag is read again with its text, so that the two agree. */
export async function withTexts(
  reader: Reader,
  resources: Resource[],
  timeZone: string,
): Promise<ResourceWithText[]> {
  const ids = resources.map(({ todoId }) => todoId)
  const todos = new Map((await todosWithIds(reader, ids)).map((todo) => [todo.id, todo]))
  const uploaded = [...todos.values()].filter(({ uploads }) => uploads > 0).map(({ id }) => id)
  const stored = await storedFor(reader, uploaded)
  const uids = await uidsOf(reader, [
    ...new Set([...todos.values()].flatMap(({ parentId }) => parentId ?? [])),
  ])

  return resources.flatMap((resource) => {
    const todo = todos.get(resource.todoId)
    if (!todo) return []
    const kept = stored.get(todo.id) ?? nothingStored(todo.id, timeZone)
    const text = textOf(todo, kept, servedParentUid(todo, kept, uids))
    return [{ ...resource, etag: etagOf(todo), updatedAt: todo.updatedAt, text }]
  })
}

/** The client's own bytes until the todo changes, and then those with the changes patched in. */
export function textOf(todo: Todo, stored: Stored, parentUid: string | null): string {
  const { uid, text, timeZone } = stored
  if (text !== null && stored.verbatim && stored.version === todo.version) return text
  if (text !== null && stored.version === null)
    return successorVtodo(todo, { uid, parentUid, timeZone, stored: text })
  return writeVtodo(todo, { uid, parentUid, timeZone, stored: text })
}

export async function parentUidOf(reader: Reader, todo: Todo, stored: Stored): Promise<string | null> {
  return servedParentUid(todo, stored, await uidsOf(reader, todo.parentId ? [todo.parentId] : []))
}

/** The parent that its client named stands until the todo is given another in Tickbox. */
function servedParentUid({ parentId }: Todo, stored: Stored, uids: Map<string, string>): string | null {
  if (stored.parentUid !== null && stored.parentId === parentId) return stored.parentUid
  return parentId && (uids.get(parentId) ?? parentId)
}
