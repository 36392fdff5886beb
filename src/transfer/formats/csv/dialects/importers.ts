import type { ReadContext } from '@/transfer/import/read/context'
import type { Importer, TextFile } from '@/transfer/import/read/importer'
import { type Columns, type Field, findColumns } from '../columns'
import { csvImporter, readRows, todoRows } from '../read'
import type { Row } from '../rows'
import { cellsOf } from '../table'
import { findHeader, type Header } from '../table-header'
import { asana } from './asana'
import type { Dialect, Source } from './dialect'
import { notion } from './notion'
import { omniFocus } from './omnifocus'
import { outlook } from './outlook'
import { tickTick } from './ticktick'

export const dialectImporters = [tickTick, outlook, asana, omniFocus, notion].map(importerOf)

function importerOf(dialect: Dialect): Importer<Header> {
  return {
    format: dialect.format,
    formerly: csvImporter,
    detect(file) {
      const header = findHeader(file)
      return header && dialect.recognises(header, file) ? header : null
    },
    read: (file, context, header) => readDialect(dialect, file, header, context),
  }
}

function readDialect(dialect: Dialect, file: TextFile, header: Header, context: ReadContext): void {
  const text = dialect.hasPreamble ? blankAbove(header, file.text) : file.text
  const written = todoRows(text, header, context)
  const rows = dialect.prepare?.(written, header, context) ?? written
  const found = Object.entries(findColumns(header.names))
  const usual = Object.fromEntries(found.map(([field, column]) => [field, header.names[column]]))
  const source = { filename: file.filename, timeZone: context.options.timeZone, usual }

  const plainRows = rows.map((row) => plainRow(row, header, dialect, source))
  const drafts = readRows(plainRows, header, columnsOf(dialect, header), context)
  rows.forEach((row, index) => {
    const draft = drafts[index]
    if (draft) dialect.finish?.(draft, cellsOf(row, header), source, context)
  })
}

/** The lines stay, so that warnings still name the right ones. */
function blankAbove({ line }: Header, text: string): string {
  const above = text.split('\n', line - 1)
  return '\n'.repeat(above.length) + text.slice(above.join('').length + above.length)
}

/** The row without its bookkeeping, and with the dialect's fields in columns after the header's own. */
function plainRow(
  row: Row,
  header: Header,
  { fields = {}, quiet, replaces = [], defaults = {} }: Dialect,
  source: Source,
): Row {
  const cell = cellsOf(row, header)
  const unkept = [...quiet, ...replaces.map((field) => source.usual[field])]
  const own = header.names.map((name, column) => {
    const text = row.cells[column] ?? ''
    const isDefault = Object.hasOwn(defaults, name) && defaults[name]?.test(text.trim())
    return unkept.includes(name) || isDefault ? '' : text
  })
  const added = Object.values(fields).map((read) => read(cell, source))
  return { ...row, cells: [...own, ...added, ...row.cells.slice(own.length)] }
}

function columnsOf({ fields = {} }: Dialect, { names }: Header): Columns {
  const columns = findColumns(names)
  // Object.keys forgets which keys there are.
  for (const [index, field] of (Object.keys(fields) as Field[]).entries())
    columns[field] = names.length + index
  return columns
}
