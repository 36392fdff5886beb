import { isUtf8 } from 'node:buffer'
import { msg } from '@/i18n/message'
import type { ParsedFile, ParsedTodo, ReadOptions } from '@/model/transfer/parsed-file'
import { ReadContext } from '@/transfer/import/read/context'
import { isUuid } from '@/transfer/import/read/draft'
import { JsonObject } from '@/transfer/import/read/json'
import { keyOfId } from '@/transfer/import/read/keys'
import { normalise } from '@/transfer/import/read/normalise'
import { checkCount, refusal } from '@/transfer/import/read/refusals'
import { todoReader } from './read'

// An export has a line for each todo, with its subtasks right after it. So one of any size can be
// read some todos at a time, and nothing is remembered but their ids.

const START = /^\uFEFF?\{"format":"tickbox",/
const TODOS_START = '"todos":['
const TODOS_END = ']}'
const BATCH_CHARACTERS = 500_000
/** Far more than a todo takes. A longer line is a file that has lost its line ends. */
const LONGEST_LINE_BYTES = 4 * 1024 * 1024

/** The file is not laid out as Tickbox writes it. */
class Irregular extends Error {}

interface Line {
  text: string
  number: number
}

/** Null for any other file, and for an export that has been rearranged: whatever `take` got is then void. */
export function readByLine(
  chunks: Iterable<Uint8Array>,
  options: ReadOptions,
  take: (todos: ParsedTodo[]) => void,
): Omit<ParsedFile, 'todos'> | null {
  try {
    return readLines(linesOf(chunks), new ReadContext(options), take)
  } catch (error) {
    if (error instanceof Irregular) return null
    throw error
  }
}

function readLines(
  lines: Iterator<Line>,
  context: ReadContext,
  take: (todos: ParsedTodo[]) => void,
): Omit<ParsedFile, 'todos'> {
  const readTodo = todoReader(readHead(lines), context)
  const ids = new Set<string>()
  const batchIds = new Set<string>()
  let characters = 0

  function endBatch(): Omit<ParsedFile, 'todos'> {
    const { todos, ...rest } = normalise('json', context, keyOfId)
    take(todos)
    context.drafts.length = 0
    batchIds.clear()
    characters = 0
    return rest
  }

  for (const { todo, length } of todosIn(lines)) {
    const id = todo.word('id')
    const parentId = todo.word('parentid')
    if (!isUuid(id) || ids.has(id) || (parentId && !batchIds.has(parentId))) throw new Irregular()
    if (!parentId && characters > BATCH_CHARACTERS) endBatch()
    checkCount(ids.add(id).size, context.mostTodos)
    batchIds.add(id)
    characters += length
    readTodo(todo)
  }
  return endBatch()
}

/** All before the todos, as an export without any. */
function readHead(lines: Iterator<Line>): JsonObject {
  let head = ''
  for (let line = lines.next(); !line.done; line = lines.next()) {
    if (!head && !START.test(line.value.text)) break
    head += `${line.value.text.trim()}\n`
    if (line.value.text.trim() === TODOS_START) return objectIn(head + TODOS_END, 1)
  }
  throw new Irregular()
}

function* todosIn(lines: Iterator<Line>): Generator<{ todo: JsonObject; length: number }> {
  let line = lines.next()
  while (!line.done) {
    const { number } = line.value
    const text = line.value.text.trim()
    line = lines.next()
    if (text === TODOS_END && line.done) return
    if (line.done && !/\]\s*\}$/.test(text)) {
      throw refusal(msg('import.refusals.damagedJsonNear', { line: String(number) }))
    }
    yield { todo: objectIn(text.replace(/,$/, ''), number), length: text.length }
  }
  throw new Irregular()
}

function objectIn(text: string, line: number): JsonObject {
  if (!text.startsWith('{')) throw new Irregular()
  try {
    const object: object = JSON.parse(text)
    return new JsonObject(object, new Map([[object, line]]))
  } catch {
    throw new Irregular()
  }
}

/** The lines that are not blank. */
function* linesOf(chunks: Iterable<Uint8Array>): Generator<Line> {
  let rest = Buffer.alloc(0)
  let number = 0
  function* filled(bytes: Buffer): Generator<Line> {
    if (!isUtf8(bytes)) throw new Irregular()
    const line = { text: bytes.toString(), number: ++number }
    if (line.text.trim()) yield line
  }

  for (const chunk of chunks) {
    rest = Buffer.concat([rest, chunk])
    for (let end = rest.indexOf('\n'); end !== -1; end = rest.indexOf('\n')) {
      yield* filled(rest.subarray(0, end))
      rest = rest.subarray(end + 1)
    }
    if (rest.length > LONGEST_LINE_BYTES) throw new Irregular()
  }
  yield* filled(rest)
}
