import { uploadedChanges } from '@/ical/changes'
import { readVtodo } from '@/ical/read-vtodo'
import { writeVtodo } from '@/ical/write-vtodo'
import { blankTodo, type Todo } from '@/model/todo/todo'

export const NOW = '2027-01-01T10:00:00.000Z'
export const OPTIONS = { uid: 'gate', parentUid: null, timeZone: 'Europe/Berlin' }

export const vtodo = (...lines: string[]) => ['BEGIN:VTODO', 'UID:gate', ...lines, 'END:VTODO'].join('\r\n')
export const calendar = (...parts: string[]) =>
  ['BEGIN:VCALENDAR', ...parts, 'END:VCALENDAR', ''].join('\r\n')
export const resource = (...lines: string[]) => calendar(vtodo(...lines))
export const alarm = (...lines: string[]) => ['BEGIN:VALARM', ...lines, 'END:VALARM'].join('\r\n')
export const linesOf = (text: string) => text.replace(/\r\n[ \t]/g, '').split('\r\n')

export const todoWith = (fields: Partial<Todo>): Todo => ({
  ...blankTodo('id', 'list', NOW),
  title: 'Gate',
  ...fields,
})

/** The todo that uploading a text would make. */
export function todoFrom(text: string): Todo {
  const { completed, ...fields } = readVtodo(text, OPTIONS).fields
  return todoWith({ ...fields, completedAt: completed ? NOW : null })
}

export const edited = (stored: string, edit: Partial<Todo>) =>
  writeVtodo({ ...todoFrom(stored), ...edit }, { ...OPTIONS, stored })

/** What a client changes by editing the text that it was served. */
export function editBy(fields: Partial<Todo>, change: (served: string) => string) {
  const todo = todoWith(fields)
  const served = writeVtodo(todo, OPTIONS)
  return uploadedChanges(todo, served, change(served), OPTIONS).edit
}
