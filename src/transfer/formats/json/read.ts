import { msg } from '@/i18n/message'
import { cleanFilename } from '@/model/attachment'
import { readInstant } from '@/model/dates/moments'
import { SORTS } from '@/model/list'
import { readReminders } from '@/model/schemas/reminders'
import { PRIORITIES } from '@/model/todo/todo'
import type { ParsedAttachment, ParsedList } from '@/model/transfer/parsed-file'
import type { ReadContext } from '@/transfer/import/read/context'
import {
  type Draft,
  type DraftComment,
  isUuid,
  keepInNotes,
  NOT_A_PRIORITY,
  NOT_REMINDERS,
} from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { instantOrNote } from '@/transfer/import/read/instants'
import type { JsonObject } from '@/transfer/import/read/json'
import { refusal } from '@/transfer/import/read/refusals'
import { JSON_VERSION } from './write'

const KNOWN = new Set(
  `id listid parentid title notes completed completedat completer duedate duetime repeat repeatfrom repeatstart
  movedfrom successorid priority tags assignee order createdat updatedat deletedat deletedwith
  sectionid startdate rotate reminders comments attachments`.split(/\s+/),
)

export const tickboxJsonImporter: Importer<JsonObject[]> = {
  format: 'json',
  detect: ({ json }) => json !== null && json.length > 0 && json.every(isTickboxJson) && json,
  read: (_, context, exports) => {
    for (const file of exports) readTickboxJson(file, context)
  },
}

const isTickboxJson = (file: JsonObject): boolean => file.word('format') === 'tickbox'

function readTickboxJson(file: JsonObject, context: ReadContext): void {
  const read = todoReader(file, context)
  for (const todo of file.entries('todos')) read(todo)
}

/** Reads an export's lists, and returns what reads each of its todos. */
export function todoReader(file: JsonObject, context: ReadContext): (todo: JsonObject) => void {
  if ((file.number('version') ?? 0) > JSON_VERSION) {
    throw refusal(msg('import.tickbox.newerVersion'))
  }
  if (!file.has('todos')) throw refusal(msg('import.tickbox.noTodos'))
  const lists = new Map(file.entries('lists').map((list) => [list.word('id'), readList(list, context)]))
  for (const search of file.entries('searches')) readSearch(search, context)
  return (todo) => readTodo(todo, lists.get(todo.word('listid')), context)
}

function readList(list: JsonObject, context: ReadContext): ParsedList {
  const added = context.addList({
    id: isUuid(list.word('id')) ? list.word('id') : null,
    name: list.text('name'),
    inbox: list.isTrue('inbox'),
    order: list.number('order'),
    sort: SORTS.find((sort) => sort === list.word('sort')) ?? null,
    layout: list.word('layout') === 'board' ? 'board' : 'list',
    muted: list.isTrue('muted') || undefined,
    deletedAt: milliseconds(readInstant(list.text('deletedat'), context.options.timeZone)),
  })
  for (const section of list.entries('sections')) {
    context.addSection(added, {
      id: section.word('id') || null,
      name: section.text('name'),
      order: section.number('order'),
    })
  }
  return added
}

function readSearch(search: JsonObject, context: ReadContext): void {
  context.addSearch({
    id: search.word('id') || null,
    name: search.text('name'),
    query: search.text('query'),
    assignee: search.text('assignee') || null,
    assignedToMe: search.isTrue('assignedtome'),
    createdAt: readInstant(search.text('createdat'), context.options.timeZone),
  })
}

function readComments(todo: JsonObject): DraftComment[] {
  return todo.entries('comments', 'text').map((comment) => ({
    text: comment.text('text'),
    author: comment.text('author'),
    mine: comment.isTrue('mine'),
    createdAt: comment.text('createdat'),
    editedAt: comment.text('editedat'),
  }))
}

function readAttachment(attachment: JsonObject, context: ReadContext): ParsedAttachment {
  return {
    fileId: attachment.word('fileid'),
    filename: cleanFilename(attachment.text('filename')) || 'file',
    size: attachment.number('size') ?? 0,
    createdAt: readInstant(attachment.text('createdat'), context.options.timeZone),
  }
}

function readTodo(todo: JsonObject, list: ParsedList | undefined, context: ReadContext): void {
  const draft: Draft = context.add({
    line: todo.line,
    id: todo.word('id'),
    ref: todo.word('id'),
    list,
    section: list?.sections.find(({ id }) => id === todo.word('sectionid')),
    parent: todo.word('parentid'),
    title: todo.text('title'),
    notes: todo.text('notes'),
    completed: todo.isTrue('completed'),
    completer: todo.text('completer'),
    dueDate: todo.word('duedate'),
    dueTime: todo.word('duetime'),
    startDate: todo.word('startdate'),
    rotate: todo.isTrue('rotate'),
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
    comments: readComments(todo),
    attachments: todo
      .entries('attachments', 'filename')
      .map((attachment) => readAttachment(attachment, context)),
  })
  const instant = (name: string, label: string): string | null =>
    instantOrNote(draft, label, todo.text(name), context.options.timeZone)
  draft.completedAt = instant('completedat', 'Completed')
  draft.createdAt = instant('createdat', 'Created')
  draft.updatedAt = instant('updatedat', 'Updated')
  draft.deletedAt = milliseconds(instant('deletedat', 'Deleted'))
  if (!draft.priority) keepInNotes(draft, 'Priority', todo.text('priority'), NOT_A_PRIORITY)
  draft.reminders = readReminders(todo.text('reminders'))
  if (!draft.reminders) keepInNotes(draft, 'Reminders', todo.text('reminders'), NOT_REMINDERS)
  todo.keepOthersInNotes(draft, KNOWN)
}

const milliseconds = (instant: string | null): number | null => (instant ? Date.parse(instant) : null)
