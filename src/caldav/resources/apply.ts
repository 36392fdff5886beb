import { uploadedChanges } from '@/ical/changes'
import { readVtodo } from '@/ical/read-vtodo'
import { firstOpen } from '@/model/repeat/foreign'
import { shiftedReminders } from '@/model/todo/reminders'
import type { Todo } from '@/model/todo/todo'
import { add } from '@/todos/add'
import type { Change } from '@/todos/change'
import { complete, reopen } from '@/todos/complete'
import { applyEdit } from '@/todos/edit'
import { placeBelow } from './family'
import type { Stored } from './stored'
import type { Upload } from './upload'

// A successor is added only when an existing open todo is completed by an upload that still has its RRULE.
// Clients that make the next occurrence themselves take the rule off first, which here ends the repeat.

export async function addUploaded(change: Change, listId: string, upload: Upload): Promise<Todo> {
  const { completed, ...fields } = upload.fields
  const added = await add(change, { ...fields, listId })
  const todo = completed ? finish(change, added, upload) : await skipClosed(change, added, upload)
  return placeBelow(change, todo, upload.parentUid)
}

/** Applies only what differs from the text that was served. */
export async function applyUpload(
  change: Change,
  todo: Todo,
  upload: Upload,
  { served, stored }: { served: string; stored: Stored },
): Promise<Todo> {
  const { timeZone } = change.actor.user
  const changes = uploadedChanges(todo, served, upload.text, { timeZone })
  const { completed, ...edit } = changes.edit
  if (edit.repeat === null && hasMissedRule(todo, upload, stored)) delete edit.repeat

  let edited = await applyEdit(change, todo, edit, {
    keepsStart: edit.startDate !== undefined,
    moves: upload.overrides.some((override) => !override.completed) ? 'occurrence' : undefined,
  })
  if (completed || upload.completesOccurrence) {
    edited = await tick(change, edited, upload)
  } else {
    if (completed === false) edited = await reopen(change, edited)
    edited = await skipClosed(change, edited, upload)
  }
  return changes.parentUid === undefined ? edited : placeBelow(change, edited, changes.parentUid)
}

/** Errands reopens a repeat and completes it again, without fetching the rule that came back in between. */
function hasMissedRule(todo: Todo, upload: Upload, stored: Stored): boolean {
  if (upload.isInformed || upload.hasRule || stored.version !== todo.version) return false
  return stored.text !== null && !readVtodo(stored.text, stored).hasRule
}

async function tick(change: Change, todo: Todo, upload: Upload): Promise<Todo> {
  if (todo.completedAt !== null) return todo
  const open = (await change.subtasksOf(todo)).filter(({ completedAt }) => completedAt === null)
  await complete(change, todo, upload.closedDates)
  // Reopening knows the subtasks that a tick took along by their having its time.
  for (const done of [todo, ...open]) change.set(done, { completedAt: tickedAt(change, upload) })
  return change.current(todo)
}

/** Completes a todo without a successor. */
const finish = (change: Change, todo: Todo, upload: Upload): Todo =>
  change.set(todo, { completedAt: tickedAt(change, upload), completedBy: change.actor.user.id })

const tickedAt = ({ now }: Change, { completedAt }: Upload): string =>
  completedAt !== null && completedAt < now ? completedAt : now

/** Moves an open repeat past the occurrences that the upload has done or struck out. */
async function skipClosed(change: Change, todo: Todo, upload: Upload): Promise<Todo> {
  const { repeat, dueDate, completedAt } = todo
  if (!repeat || !dueDate || completedAt || !upload.closedDates.includes(dueDate)) return todo
  const next = firstOpen(repeat, dueDate, new Set(upload.closedDates), todo.repeatStart ?? dueDate)
  if (!next) return tick(change, todo, upload)
  const reminders = shiftedReminders(todo.reminders, dueDate, next.dueDate)
  await applyEdit(change, todo, { dueDate: next.dueDate, repeat: next.repeat, reminders })
  return change.set(todo, { repeatStart: todo.repeatStart ?? dueDate })
}
