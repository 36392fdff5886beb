import { dueIn, dueInWords, readMoment } from '@/model/dates/moments'
import type { ImportFormat } from '@/model/transfer/formats'
import type { ReadContext } from '@/transfer/import/read/context'
import type { Draft } from '@/transfer/import/read/draft'
import type { TextFile } from '@/transfer/import/read/importer'
import type { Field } from '../columns'
import type { Row } from '../rows'
import type { Cell } from '../table'
import type { Header } from '../table-header'

export interface Source {
  filename: string
  timeZone: string
  /** The column that a plain table would take for each field. */
  usual: Partial<Record<Field, string>>
}

/** One app's table, as far as it differs from any other. Columns go by their plain names. */
export interface Dialect {
  format: ImportFormat
  recognises(header: Header, file: TextFile): boolean
  /** Lines that the app writes above the header. */
  hasPreamble?: boolean
  /** Fields that are not simply the column of the usual name, in words that any table could use. */
  fields?: Partial<Record<Field, (cell: Cell, source: Source) => string>>
  /** Columns that stay out of the notes: the app's bookkeeping, and those that the dialect reads itself. */
  quiet: string[]
  /** Where people name the columns themselves: the fields whose usual column is quiet too. */
  replaces?: Field[]
  /** Columns that stay out of the notes while they hold the app's default. */
  defaults?: Record<string, RegExp>
  /** The rows that are todos, where the table needs work before it is read. */
  prepare?(rows: Row[], header: Header, context: ReadContext): Row[]
  /** Adds what no column of a plain table can say. */
  finish?(draft: Draft, cell: Cell, source: Source, context: ReadContext): void
}

export const hasColumns = ({ names }: Header, ...wanted: string[]): boolean =>
  wanted.every((name) => names.includes(name))

/** A spreadsheet may have saved 5 as 5.0. NaN for a cell that is no number, and 0 for an empty one. */
export const numberIn = (text: string): number =>
  Number(text.normalize('NFKC').replace('−', '-').replace(',', '.'))

/** An instant as a clock in that zone shows it. A plain table would take midnight in UTC for a bare date. */
export function onClock(text: string, timeZone: string): string {
  const moment = readMoment(text)
  return moment && moment.offset !== null ? dueInWords(dueIn(moment, timeZone)) : text
}

/** For an app whose file holds one list and does not name it. */
export function nameListAfterFile(draft: Draft, name: string): void {
  draft.list = name
  draft.namedByFile = name
}
