import { setImmediate } from 'node:timers/promises'
import { type Message, msg } from '@/i18n/message'
import { type FieldErrors, Invalid, TooLarge } from '@/model/errors'
import type { ParsedFile, ParsedTodo } from '@/model/transfer/parsed-file'
import { Ambiguous, type Question } from '@/model/transfer/questions'
import type { Warning } from '@/model/transfer/warnings'

// How a parsed file crosses from the worker thread. Cloning it whole would stall the server, and would turn
// a refusal into a plain Error.

const TODOS_IN_A_PIECE = 2000
const MOST_WARNINGS = 1000

interface Refused {
  status: number
  text: Message
  fields?: FieldErrors
  question?: Question
}

export type WorkerMessage =
  { refused: Refused } | { rest: Omit<ParsedFile, 'todos'>; pieces: Uint8Array<ArrayBuffer>[] }

export function pack(read: () => ParsedFile): WorkerMessage {
  try {
    const { todos, warnings, ...rest } = read()
    const pieces: Uint8Array<ArrayBuffer>[] = []
    while (todos.length > 0)
      pieces.push(new TextEncoder().encode(JSON.stringify(todos.splice(0, TODOS_IN_A_PIECE))))
    return { rest: { ...rest, warnings: limitWarnings(warnings) }, pieces }
  } catch (error) {
    if (error instanceof Invalid || error instanceof TooLarge) return { refused: { ...error } }
    throw error
  }
}

export async function unpack(message: WorkerMessage): Promise<ParsedFile> {
  if ('refused' in message) throw revive(message.refused)
  const todos: ParsedTodo[] = []
  for (let piece = message.pieces.shift(); piece; piece = message.pieces.shift()) {
    todos.push(...JSON.parse(new TextDecoder().decode(piece)))
    await setImmediate()
  }
  return { ...message.rest, todos }
}

export function limitWarnings(warnings: Warning[]): Warning[] {
  if (warnings.length <= MOST_WARNINGS) return warnings
  const more = msg('import.warnings.more', { count: warnings.length - MOST_WARNINGS + 1 })
  return [...warnings.slice(0, MOST_WARNINGS - 1), { line: null, message: more }]
}

function revive({ status, text, fields, question }: Refused): Error {
  if (question) return new Ambiguous(text, question)
  return status === 413 ? new TooLarge(text) : new Invalid(fields ?? { file: text })
}
