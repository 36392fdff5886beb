import { CsvError, parse } from 'csv-parse/sync'
import type { Written } from '../date-order'
import { type Draft, type Findings, leave, quote, refusal, tooMany } from '../draft'
import { type Header, LENIENT, type Row, rowEndingAt, SEPARATOR_LINE } from './table-header'

export const cellOf = (row: Row, column: number | undefined): string => row.cells[column ?? -1]?.trim() ?? ''

export const writtenIn = (rows: Row[], column: number | undefined): Written[] =>
  rows.map((row) => ({ text: cellOf(row, column), line: row.line })).filter(({ text }) => text)

/** The rows below the header that hold anything. */
export function tableRows(text: string, header: Header, most: number, found: Findings): Row[] {
  const rows = parseRows(text, header, most, true)
  for (const { cells, line } of rows.filter((row) => row.line < header.line)) {
    const words = cells.filter((cell) => cell.trim()).join(header.separator)
    const isMark = SEPARATOR_LINE.test(`${cells.join(header.separator)}\n`)
    if (!isMark) found.warn({ line }, `${quote(words)} stands above the header, and was left out.`)
  }
  const isHeaderAgain = (row: Row): boolean =>
    header.cells.length > 1 && header.cells.every((cell, column) => cell.trim() === cellOf(row, column))
  return rows.filter((row) => row.line > header.line && !isHeaderAgain(row))
}

export function leaveOtherColumns(
  draft: Draft,
  row: Row,
  header: Header,
  used: Set<number | undefined>,
): void {
  row.cells.forEach((cell, column) => {
    if (!used.has(column)) leave(draft, cellOf(header, column) || `Column ${column + 1}`, cell)
  })
}

function parseRows(text: string, header: Header, most: number, rtrim: boolean): Row[] {
  const rows: Row[] = []
  let lastLine = 0
  try {
    parse(text, {
      ...LENIENT,
      delimiter: header.separator,
      ltrim: true,
      rtrim,
      on_record: (cells: string[], { lines }) => {
        lastLine = lines
        if (cells.every((cell) => /^(:?[-=_]{2,}:?)?$/.test(cell.trim()))) return null
        if (rows.push(rowEndingAt(cells, lines)) > most + header.line) throw tooMany()
        return null
      },
    })
    return rows
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    // Trimming takes a cell that only begins with a quotation for a quoted cell.
    if (rtrim) return parseRows(text, header, most, false)
    throw refusal(
      `A quote (") that opens on line ${lastLine + 1} is never closed. Close it, or export the file again.`,
    )
  }
}
