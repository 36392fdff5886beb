import { createHash } from 'node:crypto'
import { inArray, type SQL, sql } from 'drizzle-orm'
import type { Reader, Tables } from '@/db/database'
import { shrink } from '@/model/offline/copy'
import type { SentTodo } from '@/model/offline/protocol'
import type { Todo } from '@/model/todo/todo'
import { selectTodos, toTodo } from '@/todos/rows'

export const PAGE_ROWS = 250
const PAGE_BYTES = 256 * 1024

/** Notes up to this long travel with their todo. */
const SHORT_NOTES = 200

/** How much text reading a todo brings, which both databases know without reading it. */
export const bytesOf = ({ todos: { title, tags, notes } }: Tables): SQL<number> =>
  sql`coalesce(octet_length(${title}) + octet_length(${tags}) + octet_length(${notes}), 0)`.mapWith(Number)

/** What is left of a page. The row that fills it may reach over, so a page is never empty. */
export class Room {
  private bytes = PAGE_BYTES

  constructor(public rows: number = PAGE_ROWS) {}

  get isFull(): boolean {
    return this.rows <= 0 || this.bytes <= 0
  }

  /** As many of the first rows as fit. */
  take<Row extends { bytes: number }>(rows: Row[]): Row[] {
    const taken: Row[] = []
    for (const row of rows) {
      if (this.isFull) break
      taken.push(row)
      this.rows--
      this.bytes -= row.bytes
    }
    return taken
  }
}

/** Those that are in the list, outside its trash. The query names only ids, so that it goes by their index. */
export async function todosIn({ orm, tables }: Reader, listId: string, ids: string[]): Promise<Todo[]> {
  if (ids.length === 0) return []
  const rows = await selectTodos(orm, tables).where(inArray(tables.todos.id, ids))
  const byId = new Map(rows.map((row) => [row.id, row]))
  return [...new Set(ids)]
    .flatMap((id) => byId.get(id) ?? [])
    .filter((row) => row.listId === listId && row.deletedAt === null)
    .map(toTodo)
}

export const digestOf = (text: string, length = 22): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, length)

export function withNotes(todo: Todo): SentTodo {
  const digest = todo.notes.length > SHORT_NOTES ? digestOf(todo.notes) : undefined
  return { ...shrink(todo), id: todo.id, digest }
}

export function withoutLongNotes(todo: Todo): SentTodo {
  const sent = withNotes(todo)
  return sent.digest ? { ...sent, notes: undefined } : sent
}
