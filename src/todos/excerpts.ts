import { setImmediate } from 'node:timers/promises'
import type { Search } from '@/model/todo/search'
import { aroundFirstMatch } from '@/model/todo/search-marks'
import type { Todo } from '@/model/todo/todo'

const SHORT_NOTES = 400

/**
 * Search results with long notes cut down to what their rows show. Looking through one takes a few
 * milliseconds, so it is done here, where other requests can be served in between, and not while rendering.
 */
export async function withNotesCut(todos: Todo[], search: Search): Promise<Todo[]> {
  const cut: Todo[] = []
  for (const todo of todos) {
    const { notes } = todo
    if (notes.length <= SHORT_NOTES) {
      cut.push(todo)
      continue
    }
    await setImmediate()
    cut.push({ ...todo, notes: aroundFirstMatch(notes, search.flat()) ?? notes.slice(0, SHORT_NOTES) })
  }
  return cut
}
