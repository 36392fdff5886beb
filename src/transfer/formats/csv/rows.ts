import { countBreaks } from '@/transfer/import/read/lines'

export interface Row {
  cells: string[]
  line: number
  /** A cell opens a quote that nothing closes. */
  unclosed?: boolean
}

interface Cell {
  value: string
  end: number
  unclosed?: boolean
}

/**
 * The rows that hold anything. Not read by csv-parse, which builds an Error for each row that is shorter or
 * longer than the first: with a title above the header, that is every row, and ten times the time.
 */
export function* filledRows(text: string, separator: string): Generator<Row> {
  for (let at = 0, line = 1; at < text.length; line++) {
    const row: Row = { cells: [], line }
    do {
      const quoted = quotedCell(text, at, separator)
      const cell = quoted ?? plainCell(text, at, separator)
      if (quoted) line += countBreaks(quoted.value)
      if (cell.unclosed) row.unclosed = true
      row.cells.push(cell.value)
      at = cell.end + 1
    } while (text[at - 1] === separator)
    if (row.cells.some((cell) => cell.trim())) yield row
  }
}

function plainCell(text: string, start: number, separator: string): Cell {
  let end = start
  while (!endsCell(text[end], separator)) end++
  return { value: text.slice(start, end).trim(), end }
}

/** Null also for a cell that only begins with a quotation, such as `"Dune" again`. */
function quotedCell(text: string, start: number, separator: string): Cell | null {
  const open = pastSpaces(text, start, separator)
  if (text[open] !== '"') return null
  let close = text.indexOf('"', open + 1)
  while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
  if (close === -1) return { ...plainCell(text, start, separator), unclosed: true }

  const value = text.slice(open + 1, close)
  const end = pastSpaces(text, close + 1, separator)
  if (endsCell(text[end], separator)) return { value: value.replaceAll('""', '"'), end }
  return value.includes('\n') ? { ...plainCell(text, start, separator), unclosed: true } : null
}

function pastSpaces(text: string, start: number, separator: string): number {
  let at = start
  while ((text[at] === ' ' || text[at] === '\t') && text[at] !== separator) at++
  return at
}

const endsCell = (character: string | undefined, separator: string): boolean =>
  character === separator || character === '\n' || character === undefined
