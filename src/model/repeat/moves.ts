import type { Todo } from '../todo/todo'

/** What a new due date applies to. */
export const MOVES = ['occurrence', 'series'] as const
export type Moves = (typeof MOVES)[number]

type Anchor = Pick<Todo, 'repeatStart' | 'movedFrom'>

/** What keeps a series on its schedule after an edit that is meant for one occurrence. */
export function keptAnchor(before: Todo, after: Todo): Partial<Anchor> {
  const planned = before.movedFrom ?? before.dueDate
  const isNewSeries =
    after.repeat !== before.repeat && (after.dueDate !== before.dueDate || !before.movedFrom)
  if (!planned || !after.dueDate || isNewSeries) return {}
  if (after.dueDate === planned) return { repeatStart: after.repeat && before.repeatStart, movedFrom: null }
  return { repeatStart: after.repeat && (before.repeatStart ?? planned), movedFrom: planned }
}
