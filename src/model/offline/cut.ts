import { dueKey } from '../todo/sorting'
import type { Todo } from '../todo/todo'

// A device keeps four parts of a list, each from its start up to an edge, so a huge list is cut short.

export const PARTS = ['open', 'subtasks', 'due', 'completed'] as const
export type Part = (typeof PARTS)[number]

export type Sizes = Record<Part, number>
export const MOST: Sizes = { open: 2000, subtasks: 2000, due: 500, completed: 50 }

/** Where a todo stands in a part. What the part is not sorted by is blank. */
export type Place = [time: string, order: number, id: string]

/** The device has every todo of the part up to here. */
export type Edge = 'start' | Place | 'end'
export type Edges = Record<Part, Edge>

/** A part to be filled further. */
export interface Want {
  part: Part
  count: number
  after?: Place
}

function placeIn(part: Part, { id, order, parentId, dueDate, dueTime, completedAt }: Todo): Place | null {
  if (part === 'completed') return completedAt ? [completedAt, 0, id] : null
  if (completedAt) return null
  if (part === 'due') return dueDate ? [dueKey(dueDate, dueTime), order, id] : null
  return part === (parentId ? 'subtasks' : 'open') ? ['', order, id] : null
}

function compare(part: Part, a: Place, b: Place): number {
  const index = ([0, 1, 2] as const).find((index) => a[index] !== b[index])
  if (index === undefined) return 0
  const ascending = a[index] < b[index] ? -1 : 1
  return part === 'completed' ? -ascending : ascending
}

/** The places of those todos that are within a part's edge. */
export function placesWithin(todos: Todo[], part: Part, edge: Edge): Place[] {
  if (edge === 'start') return []
  return todos
    .map((todo) => placeIn(part, todo))
    .filter((place) => place !== null)
    .filter((place) => edge === 'end' || compare(part, place, edge) <= 0)
}

/** Draws in the edge of any part that has grown too long, and drops the todos that are in no part. */
export function cut<Kind extends Todo>(
  todos: Kind[],
  wide: Edges,
  most: Sizes,
): { todos: Kind[]; edges: Edges } {
  const edges = { ...wide }
  const ids = new Set<string>()
  for (const part of PARTS) {
    const places = placesWithin(todos, part, wide[part]).sort((a, b) => compare(part, a, b))
    if (places.length > most[part]) edges[part] = places[most[part] - 1] ?? 'start'
    for (const [, , id] of places.slice(0, most[part])) ids.add(id)
  }
  return { todos: todos.filter(({ id }) => ids.has(id)), edges }
}

/** The parts that have room, while the server has more of them. */
export function wantsOf(todos: Todo[], edges: Edges, most: Sizes): Want[] {
  return PARTS.flatMap((part) => {
    const edge = edges[part]
    const count = most[part] - placesWithin(todos, part, edge).length
    if (edge === 'end' || count <= 0) return []
    return { part, count, after: edge === 'start' ? undefined : edge }
  })
}
