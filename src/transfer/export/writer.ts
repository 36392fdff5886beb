import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { ParsedSearch } from '@/model/transfer/parsed-file'

export interface WriteOptions {
  now: Date
  timeZone: string
  searches?: ParsedSearch[]
}

/** A file is its start, a piece for each todo, and its end. */
export type Writer = (
  lists: ExportList[],
  options: WriteOptions,
) => { start: string; todo: (todo: ExportTodo, list: ExportList) => string; end: string }
