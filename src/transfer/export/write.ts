import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { ExportFormat, TextFormat } from '@/model/transfer/formats'
import { csvWriter } from '../formats/csv/write'
import { icalWriter } from '../formats/ical/write'
import { jsonWriter } from '../formats/json/write'
import { todoTxtWriter } from '../formats/todotxt/write'
import { sheetWriter } from '../formats/xlsx/write'
import { withoutSpentRepeat } from './occurrences'
import type { WriteOptions, Writer } from './writer'

export const FILE_TYPES: Record<ExportFormat, { mediaType: string; extension: string }> = {
  json: { mediaType: 'application/json; charset=utf-8', extension: 'json' },
  zip: { mediaType: 'application/zip', extension: 'zip' },
  csv: { mediaType: 'text/csv; charset=utf-8', extension: 'csv' },
  xlsx: { mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', extension: 'xlsx' },
  todotxt: { mediaType: 'text/plain; charset=utf-8', extension: 'txt' },
  ics: { mediaType: 'text/calendar; charset=utf-8', extension: 'ics' },
}

const WRITERS: Record<TextFormat, Writer> = {
  json: jsonWriter,
  csv: csvWriter,
  xlsx: sheetWriter,
  todotxt: todoTxtWriter,
  ics: icalWriter,
}

/** Yields one piece of the file for each page, so that memory does not grow with the export. */
export async function* writeTodos(
  format: TextFormat,
  lists: ExportList[],
  pages: AsyncIterable<ExportTodo[]>,
  options: WriteOptions,
): AsyncIterable<string> {
  const isLossless = format === 'json'
  const isKept = ({ deletedAt }: ExportList | ExportTodo): boolean => isLossless || deletedAt === null
  const kept = new Map(lists.filter(isKept).map((list) => [list.id, list]))
  const writer = WRITERS[format]([...kept.values()], options)
  if (writer.start) yield writer.start
  for await (const page of pages) {
    let piece = ''
    for (const todo of page) {
      const list = kept.get(todo.listId)
      if (list && isKept(todo)) piece += writer.todo(isLossless ? todo : withoutSpentRepeat(todo), list)
    }
    if (piece) yield piece
  }
  if (writer.end) yield writer.end
}
