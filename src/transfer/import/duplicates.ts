import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { canEdit, type List } from '@/model/list'
import type { PlainTodo, Reading } from '@/model/transfer/parsed-file'
import { todosWithIds } from '@/todos/find'
import type { ExistingTodo } from '../existing-todos'
import { paced } from '../pace'
import { namelessKey } from './read/keys'

/** What a user has before an import. A file is only ever compared with this, so its ids reach nothing else. */
export interface Holdings {
  lists: List[]
  trashedLists: List[]
  existing: Map<string, ExistingTodo>
}

/**
 * Finds, by their keys, the file's todos that the user already has. One in the trash counts only if the
 * file has it in the trash too, so that a backup brings back what was deleted.
 */
export async function findDuplicates(
  reader: Reader,
  actor: Actor,
  reading: Reading,
  { lists, trashedLists, existing }: Holdings,
): Promise<Map<string, ExistingTodo>> {
  const trashedListIds = new Set(trashedLists.map(({ id }) => id))
  const viewedListIds = new Set(lists.filter((list) => !canEdit(list)).map(({ id }) => id))
  const trashedListKeys = new Set(
    reading.lists.filter((list) => list.deletedAt !== null).map(({ key }) => key),
  )
  const isLive = (todo: ExistingTodo): boolean => todo.deletedAt === null && !trashedListIds.has(todo.listId)

  const byKey = new Map<string, ExistingTodo>()
  const byNamelessKey = new Map<string, ExistingTodo>()
  const live: ExistingTodo[] = []
  for await (const chunk of paced([...existing.values()])) {
    for (const todo of chunk) {
      if (isLive(todo)) live.push(todo)
      if (!todo.importKey || viewedListIds.has(todo.listId)) continue
      if (isLive(todo) || !byKey.has(todo.importKey)) byKey.set(todo.importKey, todo)
      const nameless = namelessKey(todo.importKey)
      if (isLive(todo) && nameless !== todo.importKey) byNamelessKey.set(nameless, todo)
    }
  }

  const duplicates = new Map<string, ExistingTodo>()
  const dated: PlainTodo[] = []
  for await (const chunk of paced(reading.todos)) {
    for (const todo of chunk) {
      const isTrashed = todo.deletedAt !== null || trashedListKeys.has(todo.listKey)
      const nameless = namelessKey(todo.key)
      const twins = [
        existing.get(todo.id ?? ''),
        byKey.get(todo.key),
        byKey.get(nameless),
        byNamelessKey.get(todo.key),
      ]
      const twin = twins.find((twin) => twin && (isTrashed || isLive(twin)))
      // A todo that came without a file name stands for one list's todo, not for its equal in every list.
      if (twin?.importKey === nameless && nameless !== todo.key) byKey.delete(nameless)
      if (twin) duplicates.set(todo.key, twin)
      else if (todo.written) dated.push(todo)
    }
  }
  if (dated.length === 0) return duplicates

  const matched = new Set(duplicates.values())
  const unmatched = live.filter((todo) => !matched.has(todo))
  const byLine = await asTodoTxt(reader, actor, lists, unmatched)
  for (const { key, written = '' } of dated) {
    const twin = existing.get(byLine.get(written)?.pop() ?? '')
    if (twin) duplicates.set(key, twin)
  }
  return duplicates
}

/** The ids of todos, by the line that an export would write for them. */
async function asTodoTxt(
  reader: Reader,
  { user, now }: Actor,
  lists: List[],
  todos: ExistingTodo[],
): Promise<Map<string, string[]>> {
  const { todoTxtWriter } = await import('../formats/todotxt/write')
  const writer = todoTxtWriter([], { now, timeZone: user.timeZone })
  const listsById = new Map(lists.map((list) => [list.id, { ...list, deletedAt: null }]))
  const byLine = new Map<string, string[]>()
  for await (const chunk of paced(todos, 500)) {
    for (const todo of await todosWithIds(
      reader,
      chunk.map(({ id }) => id),
    )) {
      const list = listsById.get(todo.listId)
      if (!list) continue
      const line = writer.todo({ ...todo, assignee: null, completer: null }, list).trim()
      const ids = byLine.get(line) ?? []
      ids.push(todo.id)
      byLine.set(line, ids)
    }
  }
  return byLine
}
