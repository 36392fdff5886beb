import { setImmediate } from 'node:timers/promises'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { listsOf, trashedLists } from '@/lists/queries'
import { canEdit, type List } from '@/model/list'
import type { OutlinedFile, TodoOutline } from '@/model/transfer/parsed-file'
import { todosWithIds } from '@/todos/find'
import type { ExistingTodo } from '../existing-todos'
import { withoutSpentRepeat } from '../export/occurrences'
import { inSlices, paced } from '../pace'
import { settledTodos } from '../settled-todos'
import { keyWithoutFilename } from './read/keys'

/** What a user has before an import. A file is only ever compared with this, so its ids reach nothing else. */
export interface ExistingData {
  lists: List[]
  trashedLists: List[]
  existing: Map<string, ExistingTodo>
}

export async function existingDataOf(actor: Actor): Promise<ExistingData> {
  const { read } = actor.db
  const { lists: all, existing } = await settledTodos(read, async () => [
    ...(await listsOf(actor)).map((list) => ({ ...list, isTrashed: false })),
    ...(await trashedLists(read, actor.user.id)).map((list) => ({ ...list, isTrashed: true })),
  ])
  // A todo may have moved out of the user's sight while the others were read.
  const listIds = new Set(all.map(({ id }) => id))
  for (const { id, listId } of existing.values()) if (!listIds.has(listId)) existing.delete(id)
  return {
    lists: all.filter(({ isTrashed }) => !isTrashed),
    trashedLists: all.filter(({ isTrashed }) => isTrashed),
    existing,
  }
}

/**
 * Finds, by their keys, the file's todos that the user already has. One in the trash counts only if the
 * file has it in the trash too, so that a backup brings back what was deleted.
 */
export async function findDuplicates(
  reader: Reader,
  actor: Actor,
  parsed: OutlinedFile,
  { lists, trashedLists, existing }: ExistingData,
): Promise<Map<string, ExistingTodo>> {
  const trashedListIds = new Set(trashedLists.map(({ id }) => id))
  const viewedListIds = new Set(lists.filter((list) => !canEdit(list)).map(({ id }) => id))
  const trashedListKeys = new Set(
    parsed.lists.filter((list) => list.deletedAt !== null).map(({ key }) => key),
  )
  const isLive = (todo: ExistingTodo): boolean => todo.deletedAt === null && !trashedListIds.has(todo.listId)

  const byKey = new Map<string, ExistingTodo>()
  const byKeyWithoutFilename = new Map<string, ExistingTodo>()
  const live: ExistingTodo[] = []
  for await (const chunk of paced([...existing.values()])) {
    for (const todo of chunk) {
      if (isLive(todo)) live.push(todo)
      if (!todo.importKey || viewedListIds.has(todo.listId)) continue
      if (isLive(todo) || !byKey.has(todo.importKey)) byKey.set(todo.importKey, todo)
      const bareKey = keyWithoutFilename(todo.importKey)
      if (isLive(todo) && bareKey !== todo.importKey) byKeyWithoutFilename.set(bareKey, todo)
    }
  }

  const duplicates = new Map<string, ExistingTodo>()
  const todoTxtLines: TodoOutline[] = []
  for await (const chunk of paced(parsed.todos)) {
    for (const todo of chunk) {
      const isTrashed = todo.deletedAt !== null || trashedListKeys.has(todo.listKey)
      const bareKey = keyWithoutFilename(todo.key)
      const matches = [
        existing.get(todo.id ?? ''),
        byKey.get(todo.key),
        byKey.get(bareKey),
        byKeyWithoutFilename.get(todo.key),
        byKey.get(todo.formerKey ?? ''),
      ]
      const match = matches.find((match) => match && (isTrashed || isLive(match)))
      // A todo that came without a file name stands for one list's todo, not for its equal in every list.
      if (match?.importKey === bareKey && bareKey !== todo.key) byKey.delete(bareKey)
      if (match) duplicates.set(todo.key, match)
      else if (todo.written) todoTxtLines.push(todo)
    }
  }
  if (todoTxtLines.length === 0) return duplicates

  const matched = new Set(duplicates.values())
  const unmatched = live.filter((todo) => !matched.has(todo))
  const byLine = await asTodoTxt(reader, actor, lists, unmatched)
  for (const { key, written = '' } of todoTxtLines) {
    const match = existing.get(byLine.get(written)?.pop() ?? '')
    if (match) duplicates.set(key, match)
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
  const listsById = new Map(lists.map((list) => [list.id, { ...list, deletedAt: null, sections: [] }]))
  const byLine = new Map<string, string[]>()
  for (const chunk of inSlices(todos, ({ weight }) => weight)) {
    await setImmediate()
    for (const todo of await todosWithIds(
      reader,
      chunk.map(({ id }) => id),
    )) {
      const list = listsById.get(todo.listId)
      if (!list) continue
      const exported = { ...todo, assignee: null, completer: null, comments: [], attachments: [] }
      // Whether a reopened occurrence went out with its repeat depends on what was in the trash then.
      for (const form of new Set([exported, withoutSpentRepeat(exported)])) {
        const line = writer.todo(form, list).trim()
        const ids = byLine.get(line) ?? []
        ids.push(todo.id)
        byLine.set(line, ids)
      }
    }
  }
  return byLine
}
