import { beginsCalendar } from '@/ical/lines'
import { readMoment } from '@/model/dates/moments'
import { isTableName } from '@/transfer/import/read/filenames'
import type { TextFile } from '@/transfer/import/read/importer'
import { hasCheckbox } from '../markdown/checklist'
import { headerStrength, plainName } from './columns'
import { filledRows, type Row } from './rows'

export interface Header extends Row {
  separator: string
  names: string[]
}

export interface UnnamedTable {
  first: Row
  separator: string
  width: number
}

const SAMPLE = 32 * 1024
const SAMPLE_ROWS = 30
/** A control character that no cell holds, for a table of one column. */
const NO_SEPARATOR = '\x1f'
/** The commas and semicolons in a repeat of todo.txt separate no cells. */
const TODO_TXT_RULE = / rrule:\+?FREQ=\S+/g

export const SEPARATOR_LINE = /^\s*"?sep=(.)"?[,; \t]*\n/i

/** Tries each separator on the first rows, since a title may stand above the header. */
export function findHeader({ text, filename, lines }: TextFile): Header | null {
  if (beginsCalendar(lines[0] ?? '')) return null
  // A table inside a Markdown checklist is not the list of todos.
  const separators = lines.some(hasCheckbox) ? ',;\t' : ',;\t|'
  let best: { header: Header; strength: number } | undefined
  for (const separator of SEPARATOR_LINE.exec(text)?.[1] ?? separators) {
    const rows = firstRows(text, separator)
    rows.forEach((row, index) => {
      if (row.cells.length < 2) return
      const header = { ...row, separator, names: row.cells.slice(0, 500).map(plainName) }
      const strength = headerStrength(header.names)
      const below = rows.slice(index + 1)
      const headsRows = below.filter(({ cells }) => cells.length > 1).length * 2 >= Math.max(below.length, 1)
      const fits =
        headsRows || (strength === 2 && (index === 0 || isTableName(filename) || below.length === 0))
      const isBetter =
        strength > (best?.strength ?? 0) || (strength === best?.strength && row.line < best.header.line)
      if (fits && isBetter) best = { header, strength }
    })
  }
  return best?.header ?? singleColumn(text, filename)
}

function singleColumn(text: string, filename: string): Header | null {
  const rows = firstRows(text, NO_SEPARATOR).slice(0, isTableName(filename) ? 3 : 1)
  const usual = isTableName(filename) ? /^(title|tasks?|name|task ?name|to-?dos?)$/i : /^(title|task|name)$/i
  const row = rows.find(({ cells }) => usual.test(cells.join().trim()))
  return row ? { ...row, separator: NO_SEPARATOR, names: ['title'] } : null
}

export function findUnnamedTable({ text: whole, filename }: TextFile): UnnamedTable | null {
  const text = whole.slice(0, SAMPLE).replace(TODO_TXT_RULE, '')
  for (const separator of ',;\t') {
    const sample = firstRows(text, separator)
    const rows = sample.map(({ cells }) => cells)
    const startingAt = (cells: string[] = []): UnnamedTable => ({
      first: { cells, line: sample[rows.indexOf(cells)]?.line ?? 1 },
      separator,
      width: Math.max(...rows.map(({ length }) => length)),
    })
    const uneven = unevenRow(rows, separator, filename)
    if (uneven) return startingAt(uneven)
    const widths = rows.map((cells) => cells.slice(cells.findIndex((cell) => cell.trim())).length)
    const width = widths.at(-1) ?? 0
    const even = rows.filter((_, index) => widths[index] === width)
    if (width < 2 || even.length < Math.max(2, rows.length * 0.8)) continue
    const row = even[0]?.join(separator) ?? ''
    // In a sentence, a space follows the comma, unless it is inside a number.
    const isProse = separator !== '\t' && !text.replace(/(?<=\d),(?=\d)|[,;] /g, '').includes(separator)
    const isNumbers = !/\p{L}/u.test(row)
    if (isProse && !isNumbers && !isTableName(filename)) continue
    return startingAt(even[0])
  }
  return null
}

/** The first row of a table whose rows need not be equally long. A date in a cell of its own gives it away. */
function unevenRow(rows: string[][], separator: string, filename: string): string[] | undefined {
  const isCell = (cell: string, before: string): boolean => {
    if (!/^\S/.test(cell) || !before.trim()) return false
    const isInNumber = separator === ',' && /\d$/.test(before) && /^\d/.test(cell)
    return readMoment(cell) !== null || (isTableName(filename) && !isInNumber)
  }
  const split = rows.filter((cells) =>
    cells.slice(0, 50).some((cell, at) => isCell(cell, cells.slice(0, at).join(''))),
  )
  return split.length * 4 >= rows.length ? rows[0] : undefined
}

function firstRows(text: string, separator: string): Row[] {
  const rows: Row[] = []
  for (const row of filledRows(text.slice(0, SAMPLE), separator)) if (rows.push(row) === SAMPLE_ROWS) break
  return rows
}
