import { inEnglish } from '@/i18n/language'
import { fullDate } from '@/model/dates/words'
import type { FieldErrors } from '@/model/errors'
import { describeRepeat } from '@/model/repeat/words'
import type { Todo } from '@/model/todo/todo'
import { listOf, type Viewer } from '@/model/viewer'

/** Beside each field that someone else changed first: what they made it. */
export function conflictErrors(fields: string[], todo: Todo, viewer: Viewer): FieldErrors {
  const { dateOrder } = viewer.user
  const theirs: Record<string, string | null | undefined> = {
    title: todo.title,
    notes: todo.notes,
    dueDate: todo.dueDate && inEnglish(fullDate(todo.dueDate, dateOrder)),
    dueTime: todo.dueTime,
    repeat: todo.repeat && inEnglish(describeRepeat(todo.repeat, todo.repeatFrom, dateOrder)),
    priority: todo.priority,
    tags: todo.tags.join(' '),
    listId: listOf(viewer, todo.listId)?.name,
    assigneeId: viewer.people.find(({ id }) => id === todo.assigneeId)?.username,
  }
  const words = (field: string): string =>
    theirs[field] ? `Someone else has changed this to “${theirs[field]}”.` : 'Someone else has cleared this.'
  return {
    ...Object.fromEntries(fields.map((field) => [field, words(field)])),
    form: 'Not saved yet: someone else changed this todo while you were editing it. Save again to use yours.',
  }
}
