import { msg } from '@/i18n/message'
import { TooLarge } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import type { ParsedTodo, ReadOptions } from '@/model/transfer/parsed-file'
import { readByLine } from '../formats/json/read-by-line'
import { inSlices } from '../pace'
import { readTodos } from './read/read'
import { checkSize } from './read/refusals'
import { type Bytes, chunksOf, keeperBeside, load } from './scratch-file'
import { type Packed, pack, type WorkerMessage } from './worker-message'

/** Reads Tickbox's own JSON a line at a time, and any other file whole. */
export function readSource(bytes: Bytes, options: ReadOptions): WorkerMessage {
  const keep = keeperBeside(bytes)
  const piecesOf = (todos: ParsedTodo[]): Bytes[] =>
    Array.from(inSlices(todos, weightOf), (slice) => keep(new TextEncoder().encode(JSON.stringify(slice))))

  function streamed(): Packed | null {
    const pieces: Bytes[] = []
    const rest = readByLine(chunksOf(bytes), options, (todos) => pieces.push(...piecesOf(todos)))
    return rest && { rest, pieces }
  }

  function whole(): Packed {
    if (bytes.length > LIMITS.wholeFileBytes) {
      throw new TooLarge(msg('import.tooLarge.whole', { megabytes: LIMITS.wholeFileBytes / 1024 / 1024 }))
    }
    const { todos, ...rest } = readTodos(load(bytes), options)
    return { rest, pieces: piecesOf(todos) }
  }

  return pack(() => {
    if (!options.isUnlimited) checkSize(bytes.length, 'import.tooLarge.file')
    return streamed() ?? whole()
  })
}

/** Each tag has a count to keep. */
const weightOf = ({ title, notes, tags }: ParsedTodo): number =>
  1 + tags.length / 4 + (Buffer.byteLength(title) + Buffer.byteLength(notes)) / 1000
