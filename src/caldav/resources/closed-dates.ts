import type { Reader } from '@/db/database'
import type { Todo } from '@/model/todo/todo'
import { storedFor } from './stored'

/** The dates that a client has done or struck out of a todo's series. */
export async function closedDatesOf(reader: Reader, { id, uploads }: Todo): Promise<string[]> {
  const stored = uploads > 0 ? (await storedFor(reader, [id])).get(id) : undefined
  if (!stored?.text) return []
  const { readVtodo } = await import('@/ical/read-vtodo')
  return readVtodo(stored.text, stored).closedDates
}
