import { msg } from '@/i18n/message'
import { SORTS } from '@/model/list'
import { PRIORITIES } from '@/model/todo/todo'
import type { PlainList } from '@/model/transfer/parsed-file'
import {
  type Draft,
  type Findings,
  isUuid,
  leave,
  NOT_A_DATE,
  NOT_A_PRIORITY,
  refusal,
} from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import type { Entry } from '@/transfer/import/read/json'
import { readInstant } from '@/transfer/import/read/moments'
import { JSON_VERSION } from './write'

const KNOWN = new Set(
  `id listid parentid title notes completed completedat completer duedate duetime repeat repeatfrom repeatstart
  successorid priority tags assignee order createdat updatedat deletedat deletedwith`.split(/\s+/),
)

export const tickboxJsonImporter: Importer<Entry[]> = {
  format: 'json',
  detect: ({ json }) => json !== null && json.length > 0 && json.every(isTickboxJson) && json,
  read: (_, found, exports) => {
    for (const file of exports) readTickboxJson(file, found)
  },
}

const isTickboxJson = (file: Entry): boolean => file.word('format') === 'tickbox'

function readTickboxJson(file: Entry, found: Findings): void {
  if ((file.number('version') ?? 0) > JSON_VERSION) {
    throw refusal(msg('import.tickbox.newerVersion'))
  }
  if (!file.has('todos')) throw refusal(msg('import.tickbox.noTodos'))
  const lists = new Map(file.entries('lists').map((list) => [list.word('id'), readList(list, found)]))
  for (const todo of file.entries('todos')) readTodo(todo, lists.get(todo.word('listid')), found)
}

function readList(list: Entry, found: Findings): PlainList {
  return found.addList({
    id: isUuid(list.word('id')) ? list.word('id') : null,
    name: list.text('name'),
    inbox: list.word('inbox') === 'true',
    order: list.number('order'),
    sort: SORTS.find((sort) => sort === list.word('sort')) ?? null,
    deletedAt: milliseconds(readInstant(list.text('deletedat'), found.options.timeZone)),
  })
}

function readTodo(todo: Entry, list: PlainList | undefined, found: Findings): void {
  const draft: Draft = found.add({
    line: todo.line,
    id: todo.word('id'),
    ref: todo.word('id'),
    list,
    parent: todo.word('parentid'),
    title: todo.text('title'),
    notes: todo.text('notes'),
    completed: todo.word('completed') === 'true',
    completer: todo.text('completer'),
    dueDate: todo.word('duedate'),
    dueTime: todo.word('duetime'),
    repeat: todo.text('repeat'),
    repeatFrom: todo.word('repeatfrom') === 'completion' ? 'completion' : 'due',
    repeatStart: todo.word('repeatstart'),
    movedFrom: todo.word('movedfrom'),
    successorRef: todo.word('successorid'),
    priority: PRIORITIES.find((priority) => priority === todo.word('priority')),
    tags: todo.texts('tags'),
    assignee: todo.text('assignee'),
    order: todo.number('order'),
    deletedWithRef: todo.word('deletedwith'),
  })
  const instant = (label: string): string | null => {
    const text = todo.text(`${label.toLowerCase()}at`)
    const read = readInstant(text, found.options.timeZone)
    if (!read) leave(draft, label, text, NOT_A_DATE)
    return read
  }
  draft.completedAt = instant('Completed')
  draft.createdAt = instant('Created')
  draft.updatedAt = instant('Updated')
  draft.deletedAt = milliseconds(instant('Deleted'))
  if (!draft.priority) leave(draft, 'Priority', todo.text('priority'), NOT_A_PRIORITY)
  todo.leaveOthers(draft, KNOWN)
}

const milliseconds = (instant: string | null): number | null => (instant ? Date.parse(instant) : null)
