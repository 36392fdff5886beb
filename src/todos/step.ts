import { same } from '@/model/todo/merge'
import { blankTodo, type Todo } from '@/model/todo/todo'

/** One todo before and after a change. Null means that it did not, or does not, exist. */
export interface Step {
  id: string
  before: Todo | null
  after: Todo | null
  /** The id of the comment that the change added to it. */
  commentId?: string
}

const BOOKKEEPING = ['version', 'updatedAt', 'subtasks', 'subtasksDone']

// `Object.keys` forgets the type of what it was given.
const FIELDS = Object.keys(blankTodo('', '', '')).filter(
  (field) => !BOOKKEEPING.includes(field),
) as (keyof Todo)[]

export const changedFields = (before: Todo, after: Todo): (keyof Todo)[] =>
  FIELDS.filter((field) => !same(before[field], after[field]))

export const isChanged = ({ before, after }: Step): boolean =>
  !before || !after || changedFields(before, after).length > 0

/** Adds up how each named count moves: a todo leaves the counts it was in, and joins those it is in now. */
export function countMoves(steps: Step[], countsOf: (todo: Todo) => string[]): Map<string, number> {
  const moves = new Map<string, number>()
  const move = (todo: Todo | null, by: number): void => {
    if (todo?.deletedAt !== null) return
    for (const name of countsOf(todo)) moves.set(name, (moves.get(name) ?? 0) + by)
  }
  for (const { before, after } of steps) {
    move(before, -1)
    move(after, 1)
  }
  return new Map([...moves].filter(([, by]) => by !== 0))
}
