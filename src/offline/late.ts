import type { Actor } from '@/db/actor'
import type { Todo } from '@/model/todo/todo'
import { withoutLostSection } from '@/sections/queries'
import { addLine, type NewTodo } from '@/todos/add'
import { type Change, change, type Outcome } from '@/todos/change'
import { changeTodo } from '@/todos/change-todo'
import { reopen } from '@/todos/complete'
import { openOccurrence } from '@/todos/series'
import type { Typed } from '@/todos/typed'

// By the time a change to a repeat's subtask arrives, someone may have completed the repeat. Reopening
// it, as the same change would online, would take their tick back.

/** A subtask for a repeat that has moved on joins the open occurrence. */
export function addLate(actor: Actor, typed: Typed, defaults: NewTodo): Promise<Outcome> {
  return change(actor, async (change) => {
    const [parent] = defaults.parentId ? await change.find([defaults.parentId]) : []
    const present = parent && (await counterpartOf(change, parent))
    return addLine(
      change,
      typed,
      present
        ? { ...defaults, parentId: present.id, listId: undefined }
        : await withoutLostSection(change.tx, defaults),
    )
  })
}

/** The open occurrence of a repeat that has moved on holds an open copy of the subtask already. */
export function reopenLate(actor: Actor, id: string, at: Date): Promise<Outcome> {
  const verb = async (change: Change, todo: Todo): Promise<Todo> => {
    for (const ancestor of await change.ancestorsOf(todo)) {
      const { completedAt, completedBy } = ancestor
      const isOwnEarlierTick = completedBy === actor.user.id && (completedAt ?? '') <= at.toISOString()
      if (completedAt && !isOwnEarlierTick && (await openOccurrence(change, ancestor))) return todo
    }
    return reopen(change, todo)
  }
  return changeTodo(actor, id, verb, {})
}

/** What stands for a todo in the open occurrence of the completed repeat that it is, or is part of. */
async function counterpartOf(change: Change, todo: Todo): Promise<Todo | undefined> {
  const line = [todo, ...(await change.ancestorsOf(todo))].reverse()
  for (const [depth, member] of line.entries()) {
    const occurrence = member.completedAt === null ? undefined : await openOccurrence(change, member)
    if (!occurrence) continue
    const copies = await change.subtasksOf(occurrence)
    const copyOf = (parent: Todo, { title }: Todo): Todo =>
      copies.findLast((copy) => copy.parentId === parent.id && copy.title === title) ?? parent
    return line.slice(depth + 1).reduce(copyOf, occurrence)
  }
  return undefined
}
