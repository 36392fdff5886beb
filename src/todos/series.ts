import { shareAttachments } from '@/attachments/share'
import { closedDatesOf } from '@/caldav/resources/closed-dates'
import { inheritUpload } from '@/caldav/resources/stored'
import { nextInTurn } from '@/lists/turns'
import { wallClock } from '@/model/dates/zones'
import { newId } from '@/model/ids'
import { canEdit } from '@/model/list'
import { nextOccurrence } from '@/model/repeat/occurrences'
import { type Round, subtaskReminders, subtaskSchedule, subtaskStart } from '@/model/repeat/subtasks'
import { shiftedReminders } from '@/model/todo/reminders'
import { shiftedStart } from '@/model/todo/start'
import { blankTodo, contentOf, isOpen, type Todo } from '@/model/todo/todo'
import { listOf } from '@/model/viewer'
import type { Change } from './change'

// Each occurrence of a repeat is a todo, linked to the next by `successorId`. All links lead to one
// last occurrence, and only that one makes another, so a series cannot fork.

/** Adds the next occurrence, with fresh copies of the subtasks, unless the series has moved on or is over. */
export async function continueSeries(change: Change, todo: Todo, skipped: string[] = []): Promise<void> {
  const { repeat, dueDate } = todo
  if (!repeat || !dueDate) return
  const now = wallClock(change.actor.now, change.actor.user.timeZone)
  const closed = new Set([...skipped, ...(await closedDatesOf(change.tx, todo))])
  let next = nextOccurrence({ ...todo, repeat, dueDate }, now.date, now.time)
  while (next && closed.has(next.dueDate)) next = nextOccurrence({ ...next, repeatFrom: 'due' }, next.dueDate)
  if (!next || !(await takeLead(change, todo))) return

  const subtasks = await change.subtasksOf(todo)
  const assigneeId = await nextAssignee(change, todo)
  const startDate = shiftedStart(todo, dueDate, next.dueDate)
  const reminders = shiftedReminders(todo.reminders, dueDate, next.dueDate)
  const successor = change.add({ ...freshCopy(change, todo), assigneeId, startDate, reminders, ...next })
  shareAttachments(change, todo, successor)
  inheritUpload(change, todo, successor)
  change.set(todo, { successorId: successor.id })
  await copySubtasks(change, subtasks, todo, successor, {
    now,
    from: todo.movedFrom ?? dueDate,
    to: next.dueDate,
  })
}

async function copySubtasks(
  change: Change,
  family: Todo[],
  parent: Todo,
  newParent: Todo,
  round: Round,
): Promise<void> {
  const subtasks = family.filter(({ parentId }) => parentId === parent.id)
  const successorIds = new Set(subtasks.map(({ successorId }) => successorId))
  for (const subtask of subtasks) {
    // One that was ticked by itself has made its own successor, or ended its series.
    if (subtask.repeat ? subtask.completedBy !== null : subtask.successorId !== null) continue
    const schedule = subtaskSchedule(subtask, round, { isSuccessor: successorIds.has(subtask.id) })
    if (!schedule || !(await takeLead(change, subtask))) continue

    // The tick that made a successor has passed the turn on already.
    const assigneeId = successorIds.has(subtask.id) ? subtask.assigneeId : await nextAssignee(change, subtask)
    const copy = change.add({
      ...freshCopy(change, subtask),
      assigneeId,
      ...schedule,
      startDate: subtaskStart(subtask, schedule, round),
      reminders: subtaskReminders(subtask, schedule, round),
      parentId: newParent.id,
    })
    shareAttachments(change, subtask, copy)
    inheritUpload(change, subtask, copy)
    if (subtask.repeat) change.set(subtask, { successorId: copy.id })
    const [from, to] = [subtask, copy].map(({ movedFrom, dueDate }) => movedFrom ?? dueDate)
    await copySubtasks(
      change,
      family,
      subtask,
      copy,
      subtask.repeat && from && to ? { ...round, from, to } : round,
    )
  }
}

/** A turn that was nobody's counts as taken by whoever completes the todo. */
async function nextAssignee({ tx, actor }: Change, todo: Todo): Promise<string | null> {
  if (!todo.rotate || !todo.repeat) return todo.assigneeId
  return nextInTurn(tx, todo.listId, todo.assigneeId ?? todo.completedBy ?? actor.user.id)
}

function freshCopy(change: Change, todo: Todo): Todo {
  const { listId, sectionId, parentId, assigneeId, order } = todo
  return {
    ...blankTodo(newId(), listId, change.now),
    ...contentOf(todo),
    sectionId,
    parentId,
    assigneeId,
    order,
  }
}

/** Destroys the next occurrence if nobody has touched it, so that this one is the last again. */
export async function takeBackSuccessor(change: Change, todo: Todo): Promise<void> {
  const family = await untouchedSuccessor(change, todo)
  if (!family) return
  for (const member of family) change.destroy(member)
  for (const earlier of [todo, ...(await change.subtasksOf(todo))]) {
    if (earlier.successorId && change.hasDestroyed(earlier.successorId))
      change.set(earlier, { successorId: null })
  }
}

/** The next occurrence and its subtasks, if all are as they were made. */
export async function untouchedSuccessor(change: Change, todo: Todo): Promise<Todo[] | undefined> {
  const successor = await successorOf(change, todo)
  if (successor?.deletedAt !== null || successor.parentId !== todo.parentId) return undefined
  const family = [successor, ...(await change.subtasksOf(successor, { trashedToo: true }))]
  // An imported todo is at its first version, whatever was done to it before.
  const isUntouched = ({ version, createdAt, importId }: Todo): boolean =>
    version === 1 && importId === null && createdAt === successor.createdAt
  return family.every(isUntouched) ? family : undefined
}

/** A restored occurrence takes its place back from the one that was made instead, if nobody has touched that. */
export async function reclaimLead(change: Change, todo: Todo): Promise<void> {
  const previous = await successorOf(change, todo)
  const wasLast = todo.completedAt === null && (todo.dueDate ?? '') > (previous?.dueDate ?? '')
  if (!previous || !wasLast || !(await untouchedSuccessor(change, previous))) return

  await takeBackSuccessor(change, previous)
  for (const restored of [todo, ...(await change.subtasksOf(todo))]) {
    const last = await successorOf(change, restored)
    if (!last?.completedAt || last.successorId !== null) continue
    change.set(last, { successorId: restored.id })
    change.set(restored, { successorId: null })
  }
}

/** Whether a later occurrence carries the series on. One that is out of the user's reach is taken to. */
export async function hasMovedOn(change: Change, todo: Todo): Promise<boolean> {
  return (await abandonedEnd(change, todo)) === undefined
}

/** The occurrence that is open now, if the user can change it. */
export async function openOccurrence(change: Change, todo: Todo): Promise<Todo | undefined> {
  let last: Todo | undefined
  for await (const later of laterOccurrences(change, todo)) last = later
  return last && isOpen(last) ? last : undefined
}

/** Makes a todo the last of its series if all later ones are in the trash. They may yet be restored, so they link to it. */
async function takeLead(change: Change, todo: Todo): Promise<boolean> {
  const end = await abandonedEnd(change, todo)
  if (end && end.id !== todo.id) change.set(end, { successorId: todo.id })
  return end !== undefined
}

/** The last of the series, if it is this todo or nothing after this todo is outside the trash. */
async function abandonedEnd(change: Change, todo: Todo): Promise<Todo | undefined> {
  let end = todo
  for await (end of laterOccurrences(change, todo)) if (end.deletedAt === null) return undefined
  return end.successorId === null ? end : undefined
}

async function* laterOccurrences(change: Change, todo: Todo): AsyncGenerator<Todo> {
  // An imported file can link its todos in a circle.
  const seen = new Set([todo.id])
  let next = await successorOf(change, todo)
  while (next && !seen.has(next.id)) {
    seen.add(next.id)
    yield next
    next = await successorOf(change, next)
  }
}

async function successorOf(change: Change, { successorId }: Todo): Promise<Todo | undefined> {
  const [successor] = successorId ? await change.find([successorId]) : []
  return successor && canEdit(listOf(change, successor.listId)) ? successor : undefined
}
