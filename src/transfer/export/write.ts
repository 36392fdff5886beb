import type { ExportList, ExportTodo } from '@/model/transfer/export'
import type { TextFormat } from '@/model/transfer/formats'
import { csvWriter } from '../formats/csv/write'
import { icalWriter } from '../formats/ical/write'
import { jsonWriter } from '../formats/json/write'
import { todoTxtWriter } from '../formats/todotxt/write'
import { sheetWriter } from '../formats/xlsx/write'
import { withoutSpentRepeat } from './occurrences'
import type { WriteOptions, Writer } from './writer'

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
