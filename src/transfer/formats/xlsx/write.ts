import { PassThrough, Readable } from 'node:stream'
import { ZipFile } from 'yazl'
import type { Writer } from '@/transfer/export/writer'
import { type Cell, COLUMNS } from '../csv/write'
import { PARTS, SHEET_END, SHEET_PATH, SHEET_START, STYLES } from './parts'

// Written here, a page at a time, because the small libraries build the whole workbook in memory and in one go.

const DATE_COLUMNS = new Set(['Due date', 'Repeat start', 'Moved from'])
const DAY = 24 * 60 * 60 * 1000
const DAY_ZERO = Date.UTC(1899, 11, 30)
/** Spreadsheets disagree about the days before this one. */
const FIRST_DATE = '1904-01-02'
/** What XML cannot hold, and text that looks like the escape for it. */
const NEEDS_ESCAPE = /[^\P{Cc}\t\n]|[\uFFFE\uFFFF]|_(?=x[\da-f]{4}_)/giu

export const sheetWriter: Writer = () => {
  const columns = Object.entries(COLUMNS)
  let rows = 0
  function row(cells: [string, Cell][], style: number): string {
    rows += 1
    const written = cells.map(([name, value], at) =>
      cellXml(`${lettersOf(at)}${rows}`, value, DATE_COLUMNS.has(name), style),
    )
    return `<row r="${rows}">${written.join('')}</row>`
  }
  const headings = columns.map(([name]): [string, Cell] => [name, name])
  return {
    start: SHEET_START + row(headings, STYLES.heading),
    todo: (todo, list) =>
      row(
        columns.map(([name, cell]) => [name, cell(todo, list)]),
        STYLES.text,
      ),
    end: SHEET_END,
  }
}

/** Packs a sheet as it is written. Nothing is read before the client wants it. */
export async function* writeWorkbook(sheet: AsyncIterable<string>, now: Date): AsyncGenerator<Uint8Array> {
  const zip = new ZipFile()
  const output = zip.outputStream.pipe(new PassThrough())
  const fail = (error: Error): void => void output.destroy(error)
  const reading = Readable.from(sheet, { objectMode: false }).on('error', fail)
  zip.on('error', fail)
  for (const [path, xml] of Object.entries(PARTS)) zip.addBuffer(Buffer.from(xml), path, { mtime: now })
  zip.addReadStream(reading, SHEET_PATH, { mtime: now })
  zip.end()
  try {
    yield* output
  } finally {
    reading.destroy()
  }
}

function cellXml(address: string, value: Cell, isDate: boolean, style: number): string {
  if (value === null || value === '') return ''
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`
  const serial = isDate && value >= FIRST_DATE ? (Date.parse(value) - DAY_ZERO) / DAY : Number.NaN
  if (Number.isInteger(serial)) return `<c r="${address}" s="${STYLES.date}"><v>${serial}</v></c>`
  const space = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : ''
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t${space}>${escaped(value)}</t></is></c>`
}

function escaped(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
}

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26))
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last
}
