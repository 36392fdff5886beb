import type { ParsedTodo } from '@/model/transfer/parsed-file'
import { groupBy } from '@/transfer/group-by'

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
  const nameOf = ({ listKey, parentKey, title, repeat }: ParsedTodo): string => {
    // The count goes down with each occurrence.
    const rule = repeat?.replace(/;COUNT=\d+/, '')
    return [listKey, titles.get(parentKey), title, rule].join('\0')
  }
  const repeating = todos.filter(({ repeat }) => repeat)
  return groupBy(repeating, (todo) => [nameOf(todo), todo]).values()
}
