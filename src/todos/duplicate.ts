import { shareAttachments } from '@/attachments/share'
import type { Actor } from '@/db/actor'
import { newId } from '@/model/ids'
import { blankTodo, contentOf, isPastOccurrence, type Todo } from '@/model/todo/todo'
import type { Change, Outcome } from './change'
import { changeTodo } from './change-todo'
import { reopenAbove } from './complete'

/** The copy has the todo's order and a later id, which puts it right after the todo. */
export function duplicateTodo(actor: Actor, id: string): Promise<Outcome> {
  const verb = async (change: Change, todo: Todo): Promise<Todo> => {
    const root = (await change.ancestorsOf(todo)).at(-1)
    if (root) change.growth.rootIds.add(root.id)
    else change.growth.listIds.add(todo.listId)
    return reopenAbove(change, await copyFamily(change, { ...todo, successorId: null }))
  }
  return changeTodo(actor, id, verb, {})
}

/** Adds open copies of a todo and its subtasks. `placed` says how each differs from its original. */
export async function copyFamily(
  change: Change,
  todo: Todo,
  placed: (original: Todo) => Partial<Todo> = () => ({}),
): Promise<Todo> {
  const copyOf = (original: Todo, parentId: string | null): Todo => {
    const copy = change.add({ ...reopenedCopy(original, change.now), ...placed(original), parentId })
    return shareAttachments(change, original, copy)
  }
  const subtasks = await change.subtasksOf(todo)
  const ids = new Set(subtasks.map(({ id }) => id))
  const root = copyOf(todo, todo.parentId)
  const copyIds = new Map<string | null, string>([[todo.id, root.id]])
  for (const subtask of subtasks) {
    const parentId = copyIds.get(subtask.parentId)
    // One that its parent's tick carried along goes on under the next parent, and is the last of its series here.
    const isLastHere = subtask.completedBy === null && !ids.has(subtask.successorId ?? '')
    if (!parentId || (isPastOccurrence(subtask) && !isLastHere)) continue
    const original = isLastHere ? { ...subtask, successorId: null } : subtask
    copyIds.set(subtask.id, copyOf(original, parentId).id)
  }
  return root
}

function reopenedCopy(todo: Todo, now: string): Todo {
  const { listId, sectionId, assigneeId, order, repeatStart, movedFrom } = todo
  const copy = { ...blankTodo(newId(), listId, now), ...contentOf(todo), sectionId, assigneeId, order }
  if (todo.successorId === null) return { ...copy, repeatStart, movedFrom }
  // An occurrence that was reopened after its series had moved on must not start that series again.
  return { ...copy, repeat: null, repeatFrom: 'due', rotate: false }
}
