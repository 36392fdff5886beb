import { fold } from '../text'
import type { Todo } from '../todo/todo'
import type { Chip } from '.'
import { beginsWith } from './tokens'

// What the add field offers while a line is being typed.

export const MAX_SUGGESTIONS = 6

/** Fewer letters would offer a completed todo at the start of nearly every line. */
const SHORTEST_BEGINNING = 3

const KINDS = { '#': 'tag', '+': 'list', '@': 'assignee' } as const

/** A tag, list or person that has been begun just before the caret. */
export interface Unfinished {
  kind: (typeof KINDS)[keyof typeof KINDS]
  sign: string
  /** What follows the sign. The name of a list may have spaces. */
  typed: string
  /** Where the sign is in the line. */
  start: number
}

export interface Suggestion {
  kind: Unfinished['kind'] | 'reopen'
  name: string
  /** It takes the place of the line from `start` up to the caret. */
  text: string
  start: number
  /** The completed todo to reopen. */
  todoId?: string
}

export interface Preview {
  chips: Chip[]
  suggestions: Suggestion[]
}

/** A sign counts only at the start of a word, and not in quotes: neither "C++" nor an email address begins anything. */
export function unfinishedIn(line: string): Unfinished | undefined {
  const match = /(?<!\S)(?:[#@]\S*|\+(?!\s)[^#@+]*)$/.exec(line)
  if (!match) return undefined
  const [sign, typed] = [match[0].charAt(0), match[0].slice(1)]
  const start = line.length - match[0].length
  const isQuoted = (line.slice(0, start).match(/(?<!\d)["“”„]/g) ?? []).length % 2 === 1
  const kind = Object.entries(KINDS).find(([known]) => known === sign)?.[1]
  return kind && !isQuoted ? { kind, sign, typed, start } : undefined
}

export function completions({ kind, sign, typed, start }: Unfinished, names: string[]): Suggestion[] {
  return [...new Set(names)]
    .filter((name) => beginsWith(name, typed))
    .slice(0, MAX_SUGGESTIONS)
    .map((name) => ({ kind, name, text: sign + name, start }))
}

/** A repeat's past occurrence is not offered, since its series has gone on without it. */
export function isReopenable({ completedAt, deletedAt, parentId, repeat, successorId }: Todo): boolean {
  return (
    completedAt !== null && deletedAt === null && parentId === null && repeat === null && successorId === null
  )
}

/** One offer for each title that the typed one is, or begins. */
export function reopenings(typed: string, completed: Pick<Todo, 'id' | 'title'>[]): Suggestion[] {
  const wanted = fold(typed)
  const fits = (title: string): boolean =>
    title === wanted || (wanted.length >= SHORTEST_BEGINNING && title.startsWith(wanted))
  const byTitle = new Map(completed.map((todo) => [fold(todo.title), todo]))
  return [...byTitle]
    .filter(([title]) => fits(title))
    .sort(([a], [b]) => a.length - b.length)
    .slice(0, MAX_SUGGESTIONS)
    .map(([, { id, title }]) => ({ kind: 'reopen', name: title, text: title, start: 0, todoId: id }))
}
