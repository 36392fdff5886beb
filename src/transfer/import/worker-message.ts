import { setImmediate } from 'node:timers/promises'
import { type Message, msg } from '@/i18n/message'
import { type FieldErrors, Invalid, TooLarge } from '@/model/errors'
import type { OutlinedFile, ParsedFile, ParsedTodo, TodoOutline } from '@/model/transfer/parsed-file'
import { Ambiguous, type Question } from '@/model/transfer/questions'
import type { Warning } from '@/model/transfer/warnings'
import { type Bytes, load } from './scratch-file'

// How a parsed file crosses from the worker thread. Cloning it whole would stall the server, and would turn
// a refusal into a plain Error.

const MAX_WARNINGS = 1000

interface Refused {
  status: number
  text: Message
  fields?: FieldErrors
  question?: Question
}

export interface Packed {
  rest: Omit<ParsedFile, 'todos'>
  /** A slice of todos each, as JSON. */
  pieces: Bytes[]
}

export type WorkerMessage = { refused: Refused } | Packed

export async function pack(read: () => Promise<Packed>): Promise<WorkerMessage> {
  try {
    const { rest, pieces } = await read()
    return { rest: { ...rest, warnings: limitWarnings(rest.warnings) }, pieces }
  } catch (error) {
    if (error instanceof Invalid || error instanceof TooLarge) return { refused: { ...error } }
    throw error
  }
}

export async function unpack(message: WorkerMessage): Promise<Omit<OutlinedFile, 'files' | 'quota'>> {
  if ('refused' in message) throw revive(message.refused)
  const slices = (): AsyncIterable<ParsedTodo[]> => slicesIn(message.pieces)
  const todos: TodoOutline[] = []
  for await (const slice of slices()) todos.push(...slice.map(outlineOf))
  return { ...message.rest, todos, slices }
}

async function* slicesIn(pieces: Bytes[]): AsyncGenerator<ParsedTodo[]> {
  for (const piece of pieces) {
    yield JSON.parse(new TextDecoder().decode(load(piece)))
    await setImmediate()
  }
}

function outlineOf(todo: ParsedTodo): TodoOutline {
  return {
    key: todo.key,
    formerKey: todo.formerKey,
    id: todo.id,
    listKey: todo.listKey,
    sectionKey: todo.sectionKey,
    parentKey: todo.parentKey,
    order: todo.order,
    deletedAt: todo.deletedAt,
    assignee: todo.assignee,
    attachments: todo.attachments,
    line: todo.line,
    written: todo.written,
  }
}

export function limitWarnings(warnings: Warning[]): Warning[] {
  if (warnings.length <= MAX_WARNINGS) return warnings
  const more = msg('import.warnings.more', { count: warnings.length - MAX_WARNINGS + 1 })
  return [...warnings.slice(0, MAX_WARNINGS - 1), { line: null, message: more }]
}

function revive({ status, text, fields, question }: Refused): Error {
  if (question) return new Ambiguous(text, question)
  return status === 413 ? new TooLarge(text) : new Invalid(fields ?? { file: text })
}
