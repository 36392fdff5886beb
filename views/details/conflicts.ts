import { type Message, msg, type Text } from '@/i18n/message'
import { fullDate } from '@/model/dates/words'
import type { FieldErrors } from '@/model/errors'
import { nameOfList } from '@/model/list'
import { describeRepeat } from '@/model/repeat/words'
import { remindersInWords } from '@/model/todo/reminder-words'
import type { Todo, TodoEdit } from '@/model/todo/todo'
import { listOf, type Viewer } from '@/model/viewer'

/** Beside each field that someone else changed first: what they made it. */
export function conflictErrors(fields: string[], todo: Todo, viewer: Viewer): FieldErrors {
  return {
    ...Object.fromEntries(fields.map((field) => [field, theirChange(field, todo, viewer)])),
    form: msg('conflicts.notSaved'),
  }
}

export function theirChange(field: string, todo: Todo, viewer: Viewer): Message {
  const value = fieldsInWords(todo, viewer)[field]
  return value ? msg('conflicts.changed', { value }) : msg('conflicts.cleared')
}

export function fieldsInWords(
  todo: TodoEdit,
  viewer: Pick<Viewer, 'user' | 'lists' | 'people'>,
): Record<string, Text | null | undefined> {
  const { dateOrder } = viewer.user
  const list = listOf(viewer, todo.listId ?? '')
  return {
    title: todo.title,
    notes: todo.notes,
    dueDate: todo.dueDate && fullDate(todo.dueDate, dateOrder),
    dueTime: todo.dueTime,
    startDate: todo.startDate && fullDate(todo.startDate, dateOrder),
    repeat: todo.repeat && describeRepeat(todo.repeat, todo.repeatFrom ?? 'due', dateOrder),
    rotate: msg(todo.rotate ? 'turns.on' : 'turns.off'),
    reminders: todo.reminders && remindersInWords(todo.reminders, viewer.user),
    priority: todo.priority && msg(`conflicts.priority.${todo.priority}`),
    tags: todo.tags?.join(' '),
    listId: list && nameOfList(list),
    sectionId: viewer.lists.flatMap(({ sections = [] }) => sections).find(({ id }) => id === todo.sectionId)
      ?.name,
    assigneeId: viewer.people.find(({ id }) => id === todo.assigneeId)?.username,
  }
}
