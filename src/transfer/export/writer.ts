import type { ExportList, ExportSearch, ExportTodo } from '@/model/transfer/export'

export interface WriteOptions {
  now: Date
  timeZone: string
  searches?: ExportSearch[]
}

/** A file is its start, a piece for each todo, and its end. */
export type Writer = (
  lists: ExportList[],
  options: WriteOptions,
) => { start: string; todo: (todo: ExportTodo, list: ExportList) => string; end: string }
