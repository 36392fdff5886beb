import { msg } from '@/i18n/message'
import type { ParsedList } from '@/model/transfer/parsed-file'
import type { ReadContext } from '@/transfer/import/read/context'
import { type Draft, isUuid, keepInNotes, wereInNotes } from '@/transfer/import/read/draft'
import type { Importer } from '@/transfer/import/read/importer'
import { tagsIn } from './cells'
import { type Columns, type Field, findColumns } from './columns'
import { scheduleReader } from './dates'
import { unguardFormula } from './formula'
import { priorityReader } from './priorities'
import type { Row } from './rows'
import { readStatus } from './status'
import { cellOf, keepOtherColumnsInNotes, tableRows } from './table'
import { findHeader, type Header } from './table-header'

/** Reads any table of todos, Tickbox's own included. */
export const csvImporter: Importer<Header> = {
  format: 'csv',
  detect: findHeader,
  read({ text }, context, header) {
    readRows(todoRows(text, header, context), header, findColumns(header.names), context)
  },
}

/** A table's rows, without the guards on formulas or a last row of totals. */
export function todoRows(text: string, header: Header, context: ReadContext): Row[] {
  const rows = tableRows(text, header, context.mostTodos, context)
  for (const row of rows) row.cells = row.cells.map(unguardFormula)
  dropTotal(rows, context)
  return rows
}

/** One draft for each row. */
export function readRows(rows: Row[], header: Header, columns: Columns, context: ReadContext): Draft[] {
  const own = ownColumns(header)
  const used = new Set([...Object.values(columns), ...Object.values(own ?? {})])
  const status = header.names.findIndex((name, column) => name === 'status' && !used.has(column))

  // Earlier versions split tags at spaces in a column where nothing else separates them.
  const wasSplitAtSpaces = !own && !rows.some((row) => /[,;|]/.test(cellOf(row, columns.tags)))
  const readSchedule = scheduleReader(rows, header, columns, context)
  const readOwn = own && ownReader(own, columns, context)
  const readPriority = priorityReader(rows, columns.priority, context)

  const drafts = rows.map((row) => {
    const cell = (field: Field): string => cellOf(row, columns[field])
    const draft = context.add({
      line: row.line,
      title: cell('title'),
      notes: cell('notes'),
      list: cell('list'),
      section: cell('section'),
      tags: tagsIn(cell('tags')),
    })
    readPriority(draft, row)
    readSchedule(draft, row)
    readStatus(draft, { done: cell('done'), status: cellOf(row, status), completedAt: cell('completedAt') })
    wereInNotes(draft, cell('section'))
    if (wasSplitAtSpaces) draft.former = { ...draft.former, tags: tagsIn(cell('tags'), /\s/) }
    if (readOwn) readOwn(draft, row)
    else keepInNotes(draft, 'Completed by', cell('completer'))
    if (!readOwn && columns.parent === undefined) keepInNotes(draft, 'ID', cell('id'))
    keepOtherColumnsInNotes(draft, row, header, used)
    return { draft, id: cell('id').toLowerCase(), parent: cell('parent') }
  })
  linkParents(drafts)
  return drafts.map(({ draft }) => draft)
}

function dropTotal(rows: Row[], context: ReadContext): void {
  const last = rows.at(-1)
  const words = last?.cells.filter((cell) => /\p{L}/u.test(cell)).join(' ') ?? ''
  if (!last || !/^\s*(grand )?totals?:?\s*$/i.test(words)) return
  rows.pop()
  context.skip(last, msg('import.csv.totals'))
}

/** A parent is named by its id or by its title. Where titles repeat, the nearest above is meant. */
function linkParents(rows: { draft: Draft; id: string; parent: string }[]): void {
  const byId = new Map(rows.toReversed().map(({ draft, id }) => [id, draft]))
  const byTitle = new Map(rows.toReversed().map(({ draft }) => [draft.title.toLowerCase(), draft]))
  for (const { draft, parent } of rows) {
    const name = parent.toLowerCase()
    if (name) draft.parent = byId.get(name) ?? byTitle.get(name) ?? parent
    if (typeof draft.parent === 'string' && !isUuid(parent)) keepInNotes(draft, 'Parent', parent)
    byTitle.set(draft.title.toLowerCase(), draft)
  }
}

type OwnColumns = Record<'listId' | 'order' | 'assignee' | 'nextId', number>

function ownColumns({ names }: Header): OwnColumns | null {
  if (!['listid', 'repeatfrom', 'id'].every((name) => names.includes(name))) return null
  return {
    listId: names.indexOf('listid'),
    order: names.indexOf('order'),
    assignee: names.indexOf('assignee'),
    nextId: names.indexOf('nextid'),
  }
}

/** Tickbox's own export is taken to the letter, and tells apart lists of one name. */
function ownReader(
  own: OwnColumns,
  columns: Columns,
  context: ReadContext,
): (draft: Draft, row: Row) => void {
  const lists = new Map<string, ParsedList>()
  return (draft, row) => {
    const id = cellOf(row, columns.id).toLowerCase()
    const order = Number(cellOf(row, own.order).replace(',', '.') || Number.NaN)
    draft.id = id
    draft.ref = id
    draft.successorRef = cellOf(row, own.nextId).toLowerCase()
    draft.notes = row.cells[columns.notes ?? -1]
    draft.tags = cellOf(row, columns.tags).split(',')
    draft.order = Number.isFinite(order) ? order : null
    draft.assignee = cellOf(row, own.assignee)
    draft.completer = cellOf(row, columns.completer)

    const listId = cellOf(row, own.listId).toLowerCase()
    if (!listId) return
    const name = cellOf(row, columns.list)
    const key = `${listId} ${name}`
    const list = lists.get(key) ?? context.addList({ name, inbox: listId === 'inbox' })
    lists.set(key, list)
    draft.list = list
  }
}
