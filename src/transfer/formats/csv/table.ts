import { msg } from '@/i18n/message'
import type { ReadContext } from '@/transfer/import/read/context'
import type { WrittenDate } from '@/transfer/import/read/date-order'
import { type Draft, excerpt, keepInNotes } from '@/transfer/import/read/draft'
import { refusal, tooMany } from '@/transfer/import/read/refusals'
import { filledRows, type Row } from './rows'
import { type Header, SEPARATOR_LINE } from './table-header'

const RULED_CELL = /^\s*(:?[-=_]{2,}:?\s*)?$/

export const cellOf = (row: Row, column: number | undefined): string => row.cells[column ?? -1]?.trim() ?? ''

/** A row's cell, by its column's plain name. */
export type Cell = (name: string) => string

export function cellsOf(row: Row, { names }: Header): Cell {
  return (name) => (name ? cellOf(row, names.indexOf(name)) : '')
}

export const datesIn = (rows: Row[], column: number | undefined): WrittenDate[] =>
  rows.map((row) => ({ text: cellOf(row, column), line: row.line })).filter(({ text }) => text)

/** The rows below the header that hold anything. */
export function tableRows(text: string, header: Header, most: number, context: ReadContext): Row[] {
  const isHeaderAgain = (row: Row): boolean =>
    header.cells.length > 1 && header.cells.every((cell, column) => cell.trim() === cellOf(row, column))
  const rows: Row[] = []
  for (const row of filledRows(text, header.separator)) {
    if (row.line < header.line) warnOfTitle(row, header, context)
    if (row.line <= header.line || isHeaderAgain(row) || row.cells.every((cell) => RULED_CELL.test(cell)))
      continue
    if (row.unclosed) {
      throw refusal(msg('import.csv.unclosedQuote', { line: String(row.line) }))
    }
    if (rows.push(row) > most) throw tooMany()
  }
  if (rows.length === 0) {
    // Only a file that was sent by itself can have lost its line ends on the way.
    context.warn(header, context.file ? msg('import.csv.emptyTable') : msg('import.csv.noRows'))
  }
  return rows
}

function warnOfTitle(row: Row, { separator }: Header, context: ReadContext): void {
  if (SEPARATOR_LINE.test(`${row.cells.join(separator)}\n`)) return
  const words = row.cells.filter((cell) => cell.trim()).join(separator)
  context.warn(row, msg('import.csv.aboveHeader', { text: excerpt(words) }))
}

export function keepOtherColumnsInNotes(
  draft: Draft,
  row: Row,
  header: Header,
  used: Set<number | undefined>,
): void {
  row.cells.forEach((cell, column) => {
    if (!used.has(column)) keepInNotes(draft, cellOf(header, column) || `Column ${column + 1}`, cell)
  })
}
