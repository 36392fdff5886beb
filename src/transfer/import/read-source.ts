import type { ParsedFile, ParsedTodo, ReadOptions } from '@/model/transfer/parsed-file'
import { readByLine } from '../formats/json/read-by-line'
import { inSlices } from '../pace'
import { readTodos } from './read/read'
import { checkSize, checkWholeSize } from './read/refusals'
import { isWorkbook } from './read/zip'
import { type Bytes, chunksOf, keeperBeside, load } from './scratch-file'
import { type Packed, pack, type WorkerMessage } from './worker-message'

/** Reads Tickbox's own JSON a line at a time, and any other file whole. */
export function readSource(bytes: Bytes, options: ReadOptions): Promise<WorkerMessage> {
  const keep = keeperBeside(bytes)
  const piecesOf = (todos: ParsedTodo[]): Bytes[] =>
    Array.from(inSlices(todos, weightOf), (slice) => keep(new TextEncoder().encode(JSON.stringify(slice))))

  function streamed(): Packed | null {
    const pieces: Bytes[] = []
    const rest = readByLine(chunksOf(bytes), options, (todos) => pieces.push(...piecesOf(todos)))
    return rest && { rest, pieces }
  }

  async function whole(): Promise<Packed> {
    checkWholeSize(bytes.length)
    const { todos, ...rest } = await readWhole(load(bytes), options)
    return { rest, pieces: piecesOf(todos) }
  }

  return pack(async () => {
    if (!options.isUnlimited) checkSize(bytes.length, 'import.tooLarge.file')
    return streamed() ?? whole()
  })
}

async function readWhole(bytes: Uint8Array, options: ReadOptions): Promise<ParsedFile> {
  if (!isWorkbook(bytes)) return readTodos(bytes, options)
  const { readWorkbook } = await import('../formats/xlsx/read')
  return readWorkbook(bytes, options)
}

/** Each tag has a count to keep, and each comment and attachment is a row. */
function weightOf({ title, notes, tags, comments, attachments }: ParsedTodo): number {
  const texts = [title, notes, ...comments.map(({ text }) => text)]
  const bytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0)
  return 1 + tags.length / 4 + comments.length + attachments.length + bytes / 1000
}
