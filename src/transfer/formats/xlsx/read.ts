import { stringify } from 'csv-stringify/sync'
import { zipSync } from 'fflate'
import readXlsxFile, { type Sheet } from 'read-excel-file/universal'
import { msg } from '@/i18n/message'
import { TooLarge } from '@/model/errors'
import type { ParsedFile, ReadOptions } from '@/model/transfer/parsed-file'
import { ReadContext } from '@/transfer/import/read/context'
import { readText } from '@/transfer/import/read/detect'
import { normalise } from '@/transfer/import/read/normalise'
import { readParts } from '@/transfer/import/read/parts'
import { refusal } from '@/transfer/import/read/refusals'
import { unpacker, zipEntries } from '@/transfer/import/read/zip'
import { guardFormula } from '../csv/formula'
import { NEEDS_QUOTES } from '../csv/write'

const NEEDED = /^xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)$/
/** Formatting alone, which can reach down to a sheet's last row. */
const EMPTY_CELL = /<c [^<>]*\/>/g
const EMPTY_ROW = /<row [^<>]*(\/>|><\/row>)/g
const ADDRESS = /\br=["']([A-Z]*)(\d+)["']/g
/** The library fills the whole rectangle up to the farthest cell. */
const MAX_CELLS = 20_000_000

/** Reads each sheet of a workbook as the CSV that it would be saved as, but with dates that are beyond doubt. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<ParsedFile> {
  const context = new ReadContext(options)
  const sheets = (await sheetsIn(bytes)).filter(({ data }) =>
    data.some((row) => row.some((cell) => cell !== null)),
  )
  const parts = sheets.map(({ sheet, data }) => ({
    name: sheet,
    read: () => {
      const name = sheets.length > 1 ? sheet : (options.filename ?? '').replace(/\.xls[xm]$/i, '')
      return readText(csvOf(data), `${name}.csv`, context)
    },
  }))
  const format = parts.length === 1 ? parts[0]?.read() : readParts(parts, context)
  if (!format) throw refusal(msg('import.xlsx.noTodos'))
  return normalise(format === 'csv' ? 'xlsx' : format, context)
}

async function sheetsIn(bytes: Uint8Array): Promise<Sheet[]> {
  // The library would unpack any amount, so it gets a copy of what has passed the limits.
  const unpack = unpacker()
  const needed = zipEntries(bytes).filter(({ name }) => NEEDED.test(name))
  const files = needed.map((entry) => {
    const content = unpack(entry)
    return [entry.name, entry.name.startsWith('xl/worksheets/') ? trimmed(content) : content]
  })
  const copy = new Blob([zipSync(Object.fromEntries(files), { level: 0 })])
  try {
    return await readXlsxFile(copy, { trim: false })
  } catch {
    throw refusal(msg('import.xlsx.damaged'))
  }
}

function trimmed(sheet: Buffer): Buffer {
  const xml = sheet
    .toString()
    .replace(EMPTY_CELL, (cell) => (cell.includes(' r=') ? '' : cell))
    .replace(EMPTY_ROW, '')
  let [width, height] = [1, 1]
  for (const [, letters = '', row] of xml.matchAll(ADDRESS)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
    width = Math.max(width, column)
    height = Math.max(height, Number(row))
  }
  if (width * height > MAX_CELLS) throw new TooLarge(msg('import.xlsx.tooManyCells'))
  return Buffer.from(xml)
}

function csvOf(rows: unknown[][]): string {
  return stringify(
    rows.map((cells) => cells.map(textOf)),
    { quoted_match: NEEDS_QUOTES },
  )
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell)
  // A spreadsheet shows 15 digits, and the rest is the noise of binary fractions.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)))
  const text = String(cell ?? '').replace(/\r\n?/g, '\n')
  // The reader of CSV takes off an apostrophe before a formula, and here the user typed it.
  return text.startsWith("'") ? guardFormula(text) : text
}

/** A cell has no time zone, and the library gives its clock as UTC. A bare time falls on the calendar's first day. */
function dateText(cell: Date): string {
  if (Number.isNaN(cell.getTime())) return ''
  const moment = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString()
  const [date, time] = [moment.slice(0, 10), moment.slice(11, 16)]
  if (date <= '1904-01-01') return time
  return time === '00:00' ? date : `${date} ${time}`
}
