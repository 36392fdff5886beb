import { type ChangeType, type FieldChanges, LOGGED_FIELDS } from '@/model/activity'
import { same } from '@/model/todo/merge'
import type { Todo } from '@/model/todo/todo'
import type { Step } from '@/todos/step'

export interface Entry {
  listId: string
  todoId: string
  todoVersion: number
  type: ChangeType
  fields: FieldChanges | { commentId: string }
}

/** What the log is to say of a change. */
export function entriesOf(steps: Step[]): Entry[] {
  const added = new Set(steps.filter(({ before }) => !before).map(({ id }) => id))
  const newOccurrences = new Set(
    steps.map(({ after }) => after?.successorId).filter((id) => added.has(id ?? '')),
  )

  return steps.flatMap(({ before, after, commentId }): Entry[] => {
    if (after && commentId) return [entry(after, 'commented', { commentId })]
    if (before && after) return editEntries(before, after)
    if (before) return [entry(before, 'touched')]
    if (!after) return []
    if (after.importId) return [entry(after, 'imported')]
    return [entry(after, newOccurrences.has(after.id) ? 'repeated' : 'created')]
  })
}

/** What is changed along with a move is logged without its earlier value, which the new list's members never saw. */
function editEntries(before: Todo, after: Todo): Entry[] {
  const fields = fieldChanges(before, after)
  if (!fields.listId) return [entry(after, editType(before, after, fields), fields)]
  const values = Object.entries(fields).map(([field, change]) => [
    field,
    'to' in change ? { to: change.to } : change,
  ])
  const shown = { ...Object.fromEntries(values), listId: fields.listId }
  return [entry(before, 'touched'), entry(after, editType(before, after, shown), shown)]
}

function editType(before: Todo, after: Todo, fields: FieldChanges): ChangeType {
  if ((before.deletedAt === null) !== (after.deletedAt === null))
    return after.deletedAt === null ? 'restored' : 'deleted'
  if ((before.completedAt === null) !== (after.completedAt === null))
    return after.completedAt ? 'completed' : 'reopened'
  return Object.keys(fields).length > 0 ? 'updated' : 'touched'
}

function fieldChanges(before: Todo, after: Todo): FieldChanges {
  const changed = LOGGED_FIELDS.filter((field) => !same(before[field], after[field]))
  const changes = Object.fromEntries(
    changed.map((field) => [field, { from: before[field], to: after[field] }]),
  )
  return before.notes === after.notes ? changes : { ...changes, notes: {} }
}

const entry = ({ id, listId, version }: Todo, type: ChangeType, fields: Entry['fields'] = {}): Entry => ({
  listId,
  todoId: id,
  todoVersion: version,
  type,
  fields,
})
