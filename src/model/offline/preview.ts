import { canEdit } from '../list'
import { offeredLists } from '../quick-add/lists'
import { completions, isReopenable, type Preview, reopenings, unfinishedIn } from '../quick-add/suggestions'
import { isOpen } from '../todo/todo'
import { listOf, membersIn } from '../viewer'
import type { Copy } from './copy'
import { readLine } from './optimistic'

/** The add field's preview, from the copy. `query` holds the field's form. */
export function previewIn(copy: Copy, query: URLSearchParams, now: Date): Preview {
  const [text, parentId] = [query.get('title') ?? '', query.get('parentId')]
  const defaults = { parentId, listId: query.get('listId') ?? undefined }
  const { chips, title, listId } = readLine(copy, { text, at: now, keep: query.getAll('keep') }, defaults)
  const parent = copy.todos.find(({ id }) => id === parentId)
  const list = listOf(copy, parent?.listId ?? listId ?? defaults.listId ?? copy.user.inboxId)
  const names = {
    tag: copy.todos
      .filter(isOpen)
      .flatMap(({ tags }) => tags)
      .sort(),
    list: parentId ? [] : offeredLists(copy.lists, copy.user).map(({ name }) => name),
    assignee: list ? membersIn(copy, list.id).map(({ username }) => username) : [],
  }
  const unfinished = unfinishedIn(text.slice(0, Number(query.get('caret') ?? text.length)))
  const suggestions = unfinished ? completions(unfinished, names[unfinished.kind]) : []
  if (suggestions.length > 0 || parentId || !canEdit(list)) return { chips, suggestions }

  const completed = copy.todos.filter((todo) => todo.listId === list?.id && isReopenable(todo))
  return { chips, suggestions: reopenings(title, completed) }
}
