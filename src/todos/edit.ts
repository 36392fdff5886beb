import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Conflict } from '@/model/errors'
import { keptAnchor, type Moves } from '@/model/repeat/moves'
import { withContent } from '@/model/todo/content'
import { merge } from '@/model/todo/merge'
import { checkedOrder } from '@/model/todo/order'
import type { Todo, TodoEdit } from '@/model/todo/todo'
import type { Change, Outcome } from './change'
import { changeTodo } from './change-todo'
import { complete, reopen, reopenAbove } from './complete'
import { checkAssignee, checkSection, relocate } from './move'

export interface EditOptions {
  /** The fields as the user saw them. Someone else's change to a field that the user also changed is a conflict. */
  base?: TodoEdit
  /** The todo must be at one of these versions. */
  versions?: number[]
  /** Unsaid, a repeat starts its schedule again from a new date, and keeps it if the date stays. */
  moves?: Moves
  /** A new due date leaves the start date alone, and so is refused if it comes before it. */
  keepsStart?: boolean
}

export function editTodo(
  actor: Actor,
  id: string,
  edit: TodoEdit,
  { versions, ...options }: EditOptions = {},
): Promise<Outcome> {
  const undoable = Object.keys(edit).some((field) => field !== 'title')
  return changeTodo(actor, id, (change, todo) => applyEdit(change, todo, edit, options), {
    versions,
    undoable,
  })
}

export async function applyEdit(
  change: Change,
  todo: Todo,
  wanted: TodoEdit,
  { base, moves, keepsStart }: EditOptions = {},
): Promise<Todo> {
  const { edit, conflicts } = merge(todo, wanted, base)
  if (conflicts.length > 0) throw new Conflict(msg('refusals.todo.changedMeanwhile'), conflicts)

  const content = keepsStart ? { startDate: todo.startDate, ...edit } : edit
  let edited = change.set(todo, withContent(todo, content, change.actor.today))
  for (const tag of edited.tags) if (!todo.tags.includes(tag)) change.growth.tags.add(tag)
  // A form that shows an outdated date says nothing about the present one.
  if (moves && wanted.dueDate === edited.dueDate) edited = await anchor(change, todo, edited, moves)
  if (edit.listId !== undefined || edit.parentId !== undefined) edited = await relocate(change, edited, edit)
  if (edit.sectionId !== undefined) {
    await checkSection(change, edited, edit.sectionId)
    edited = change.set(todo, { sectionId: edit.sectionId })
  }
  if (edit.order !== undefined) edited = change.set(todo, { order: checkedOrder(edit.order) })
  if (edit.assigneeId !== undefined) {
    await checkAssignee(change, edited.listId, edit.assigneeId)
    edited = change.set(todo, { assigneeId: edit.assigneeId })
  }
  if (edit.completed !== undefined) edited = await (edit.completed ? complete : reopen)(change, edited)
  return edit.parentId ? reopenAbove(change, edited) : edited
}

async function anchor(change: Change, before: Todo, after: Todo, moves: Moves): Promise<Todo> {
  if (moves === 'series')
    return after.movedFrom ? change.set(after, { movedFrom: null, repeatStart: null }) : after
  const isInSeries = [after, ...(await change.ancestorsOf(after))].some(({ repeat }) => repeat)
  return isInSeries ? change.set(after, keptAnchor(before, after)) : after
}
