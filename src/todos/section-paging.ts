import { NO_SECTION, type Section } from '@/model/section'
import { cursorOf, parseCursor, type SortField, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import { isFolded, type ListView, type Page, sectionsShown } from '@/model/view'
import type { Viewer } from '@/model/viewer'

// No index holds the sections in their order. So a list with sections is read as runs that each follow one: the
// todos in no section, those of each section, and then the completed ones.

type ReadPage = (viewer: Viewer, view: ListView, wanted: { after?: string; size: number }) => Promise<Page>

interface Run {
  view: ListView
  after?: string
}

const LAST_ID = 'ffffffff-ffff-ffff-ffff-ffffffffffff'

export async function pageAcrossSections(
  read: ReadPage,
  viewer: Viewer,
  view: ListView,
  { after, size }: { after?: string; size: number },
): Promise<Page> {
  const fields = sortFields(view, viewer)
  const unsectioned = { ...viewer, lists: viewer.lists.map((list) => ({ ...list, sections: undefined })) }
  // By id, since a todo can move on to a later run between two queries.
  const found = new Map<string, Todo>()
  for (const run of runsOf({ ...view, unfolded: undefined }, sectionsShown(view, viewer), fields, after)) {
    if (found.size > size) break
    const page = await read(unsectioned, run.view, { after: run.after, size: size + 1 - found.size })
    for (const todo of page.todos) {
      found.delete(todo.id)
      found.set(todo.id, todo)
    }
  }
  const todos = [...found.values()].slice(0, size)
  const last = todos.at(-1)
  return { todos, after, next: last && found.size > size ? cursorOf(last, fields) : null }
}

function runsOf(view: ListView, sections: Section[], fields: SortField[], after?: string): Run[] {
  const cursor = after ? parseCursor(after, fields) : undefined
  const [done = 0, rank = 0, ...rest] = cursor?.key ?? []
  const within = cursor && [done, ...rest, cursor.id].join('_')
  if (done > 0) return [{ view, after: within }]

  const open = [undefined, ...sections].flatMap((section, index): Run[] => {
    if (index < rank || isFolded(view, section)) return []
    const narrowed: ListView = { ...view, filter: 'active', section: section?.id ?? NO_SECTION }
    return [{ view: narrowed, after: index === rank ? within : undefined }]
  })
  return view.filter === 'all' ? [...open, { view, after: pastOpenTodos(fields) }] : open
}

/** A cursor that no open todo comes after, and every completed one does. */
function pastOpenTodos(fields: SortField[]): string {
  const due = fields.includes('due') ? [999_999_999_999] : []
  const priority = fields.includes('priority') ? [3] : []
  return [0, ...due, ...priority, Number.MAX_VALUE, LAST_ID].join('_')
}
