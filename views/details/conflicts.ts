import { type Message, msg, type Text } from '@/i18n/message'
import { fullDate } from '@/model/dates/words'
import type { FieldErrors } from '@/model/errors'
import { nameOfList } from '@/model/list'
import { describeRepeat } from '@/model/repeat/words'
import type { Todo } from '@/model/todo/todo'
import { listOf, type Viewer } from '@/model/viewer'

/** Beside each field that someone else changed first: what they made it. */
export function conflictErrors(fields: string[], todo: Todo, viewer: Viewer): FieldErrors {
  const { dateOrder } = viewer.user
  const list = listOf(viewer, todo.listId)
  const theirs: Record<string, Text | null | undefined> = {
    title: todo.title,
    notes: todo.notes,
    dueDate: todo.dueDate && fullDate(todo.dueDate, dateOrder),
    dueTime: todo.dueTime,
    repeat: todo.repeat && describeRepeat(todo.repeat, todo.repeatFrom, dateOrder),
    priority: todo.priority && msg(`conflicts.priority.${todo.priority}`),
    tags: todo.tags.join(' '),
    listId: list && nameOfList(list),
    assigneeId: viewer.people.find(({ id }) => id === todo.assigneeId)?.username,
  }
  const messageFor = (field: string): Message => {
    const value = theirs[field]
    return value ? msg('conflicts.changed', { value }) : msg('conflicts.cleared')
  }
  return {
    ...Object.fromEntries(fields.map((field) => [field, messageFor(field)])),
    form: msg('conflicts.notSaved'),
  }
}
