import { expect } from 'vitest'
import { inEnglish } from '@/i18n/language'
import { blankTodo } from '@/model/todo/todo'
import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { TextFormat } from '@/model/transfer/formats'
import type { ParsedFile, ParsedTodo, ReadOptions } from '@/model/transfer/parsed-file'
import { writeTodos } from '@/transfer/export/write'
import { readTodos } from '@/transfer/import/read/read'

/** A Wednesday. */
export const NOW = new Date('2026-12-16T10:00:00Z')

/** Reads a file, and puts its warnings into English. */
export function read(file: string | Uint8Array, options: Partial<ReadOptions> = {}): ParsedFile {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file
  const reading = readTodos(bytes, { timeZone: 'Europe/Berlin', now: NOW, weekStart: 'monday', ...options })
  const warnings = reading.warnings.map(({ line, message }) => ({ line, message: inEnglish(message) }))
  return { ...reading, warnings }
}

/** The todos, with their list and parent by name. */
export function shown({ todos, lists }: ParsedFile): (ParsedTodo & { list?: string; parent?: string })[] {
  return todos.map((todo) => ({
    ...todo,
    list: lists.find(({ key }) => key === todo.listKey)?.name,
    parent: todos.find(({ key }) => key === todo.parentKey)?.title,
  }))
}

export const titles = ({ todos }: ParsedFile): string[] => todos.map(({ title }) => title)

export const warning = (line: number | null, words: string): object => ({
  line,
  message: expect.stringContaining(words),
})

export const lines = (...rows: string[]): string => `${rows.join('\n')}\n`

export const uuid = (number: number): string => `01930000-0000-7000-8000-${String(number).padStart(12, '0')}`

export const INBOX: ExportList = {
  id: uuid(9001),
  name: 'Inbox',
  inbox: true,
  order: 0,
  sort: 'manual',
  deletedAt: null,
  layout: 'list',
  sections: [],
}
export const GARDEN: ExportList = { ...INBOX, id: uuid(9002), name: 'Back garden', inbox: false, order: 1 }

export function exportTodo(number: number, fields: Partial<ExportTodo>): ExportTodo {
  return {
    ...blankTodo(uuid(number), INBOX.id, NOW.toISOString()),
    assignee: null,
    completer: null,
    comments: [],
    attachments: [],
    ...fields,
  }
}

export async function write(
  format: TextFormat,
  todos: ExportTodo[],
  lists = [INBOX, GARDEN],
  timeZone = 'Europe/Berlin',
): Promise<string> {
  async function* pages(): AsyncIterable<ExportTodo[]> {
    for (let start = 0; start < todos.length; start += 3) yield todos.slice(start, start + 3)
  }
  let file = ''
  for await (const piece of writeTodos(format, lists, pages(), { now: NOW, timeZone })) file += piece
  return file
}
