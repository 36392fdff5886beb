import { stringify } from 'csv-stringify/sync'
import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { Writer } from '@/transfer/export/writer'
import { guardFormula } from './formula'

export type Cell = string | number | null

export const COLUMNS: Record<string, (todo: ExportTodo, list: ExportList) => Cell> = {
  Title: (todo) => todo.title,
  List: (_, list) => list.name,
  Done: (todo) => (todo.completedAt ? 'yes' : 'no'),
  'Due date': (todo) => todo.dueDate,
  'Due time': (todo) => todo.dueTime,
  Priority: (todo) => todo.priority,
  Tags: (todo) => todo.tags.join(', '),
  Notes: (todo) => todo.notes,
  Repeat: (todo) => todo.repeat,
  'Repeat from': (todo) => (todo.repeat || todo.repeatFrom !== 'due' ? todo.repeatFrom : null),
  'Repeat start': (todo) => todo.repeatStart,
  Assignee: (todo) => todo.assignee,
  'Completed at': (todo) => todo.completedAt,
  'Completed by': (todo) => todo.completer,
  'Created at': (todo) => todo.createdAt,
  'Updated at': (todo) => todo.updatedAt,
  Order: (todo) => todo.order,
  ID: (todo) => todo.id,
  'Parent ID': (todo) => todo.parentId,
  'List ID': (_, list) => (list.inbox ? 'inbox' : list.id),
  'Moved from': (todo) => todo.movedFrom,
  'Next ID': (todo) => todo.repeat && todo.successorId,
}

// Where a spreadsheet splits at semicolons or tabs, an unquoted one would start a cell, and so a formula.
export const NEEDS_QUOTES = /^\s|\s$|[;\t\n]/

function row(cells: Cell[]): string {
  const guarded = cells.map((cell) => (typeof cell === 'string' ? guardFormula(cell) : cell))
  return stringify([guarded], { record_delimiter: 'windows', quoted_match: NEEDS_QUOTES })
}

export const csvWriter: Writer = () => ({
  // Without a byte-order mark, Excel takes the file for the local code page.
  start: `\uFEFF${row(Object.keys(COLUMNS))}`,
  todo: (todo, list) => row(Object.values(COLUMNS).map((cell) => cell(todo, list))),
  end: '',
})
