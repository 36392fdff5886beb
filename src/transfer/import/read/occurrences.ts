import type { ParsedTodo } from '@/model/transfer/parsed-file'

/**
 * Links completed occurrences to the next, in a file that has no links of its own. Otherwise one that is reopened
 * and ticked again would start a second series. Open todos are never linked: each is a series of its own.
 */
export function linkOccurrences(todos: ParsedTodo[]): void {
  if (todos.some(({ successorKey }) => successorKey !== null)) return
  for (const series of seriesIn(todos)) {
    series.sort((a, b) => (a.dueDate ?? '').localeCompare(b.dueDate ?? ''))
    const completed = series.filter((todo) => todo.completed)
    const open = series.findLast((todo) => !todo.completed)
    for (const [index, todo] of completed.entries())
      todo.successorKey = (completed[index + 1] ?? open)?.key ?? null
  }
}

/** Occurrences share their list, title and rule. Their parents may be occurrences too, so those count by title. */
function seriesIn(todos: ParsedTodo[]): Iterable<ParsedTodo[]> {
  const titles = new Map<string | null, string>(todos.map(({ key, title }) => [key, title]))
  const series = new Map<string, ParsedTodo[]>()
  for (const todo of todos) {
    if (!todo.repeat) continue
    // The count goes down with each occurrence.
    const rule = todo.repeat.replace(/;COUNT=\d+/, '')
    const name = [todo.listKey, titles.get(todo.parentKey), todo.title, rule].join('\0')
    const members = series.get(name) ?? []
    members.push(todo)
    series.set(name, members)
  }
  return series.values()
}
