import { checkedComment } from '../comment'
import { wallClock } from '../dates/zones'
import { Invalid } from '../errors'
import { type QuickAdd, readQuickAdd } from '../quick-add'
import { typableLists } from '../quick-add/lists'
import { keptAnchor } from '../repeat/moves'
import { withContent } from '../todo/content'
import { merge } from '../todo/merge'
import { blankTodo, isPastOccurrence, type Todo } from '../todo/todo'
import { withTyped } from '../todo/typed'
import { membersIn } from '../viewer'
import type { AddDefaults, OfflineChange } from './change'
import type { Copy } from './copy'
import type { KeptTodo } from './protocol'

// How the copy will look once the server has made a change. The server has the last word, so this
// leaves out what only it can do, such as a repeat's successor.

export function applyOptimistic(copy: Copy, changes: OfflineChange[]): Copy {
  return changes.reduce((sofar, change) => {
    try {
      return withChange(sofar, change)
    } catch (error) {
      if (error instanceof Invalid) return sofar
      throw error
    }
  }, copy)
}

/** Throws `Invalid` for what the server would refuse. A change that the copy already shows does nothing. */
export function withChange(copy: Copy, change: OfflineChange): Copy {
  const todo = copy.todos.find(({ id }) => id === change.todoId)
  if (change.kind === 'add') return todo ? copy : withAdded(copy, newTodo(copy, change))
  if (!todo) return copy
  if (change.kind === 'edit') return withEdit(copy, todo, change)
  if (change.kind === 'comment') return withComment(copy, todo, change)

  const family = familyOf(todo, copy.todos)
  const altered = (member: Todo): Todo => ({ ...member, ...alterationOf(member, todo, change) })
  const todos = copy.todos.map((member) => (family.has(member.id) ? altered(member) : member))
  const opens = change.kind === 'reopen' || (change.kind === 'restore' && todo.completedAt === null)
  return recounted(copy, opens ? reopened(todos, ancestorsOf(todo, todos)) : todos)
}

/** False if the copy lacks the todo, or shows that someone else has changed the same field. */
export function isForeseeable({ todos }: Copy, change: OfflineChange): boolean {
  const todo = todos.find(({ id }) => id === change.todoId)
  if (!todo) return change.kind === 'add'
  if (change.kind === 'rename') return (change.from ?? todo.title) === todo.title
  return change.kind !== 'edit' || merge(todo, change.edit, change.base).conflicts.length === 0
}

function withEdit(copy: Copy, todo: Todo, change: Extract<OfflineChange, { kind: 'edit' }>): Copy {
  const { edit } = merge(todo, change.edit, change.base)
  const { listId = todo.listId, assigneeId = todo.assigneeId } = edit
  const content = withContent(todo, edit, wallClock(new Date(change.at), copy.user.timeZone).date)
  const anchor = change.moves === 'occurrence' && todo.repeat ? keptAnchor(todo, content) : {}
  const { parentId = null, order = nextOrder(copy, listId) } = listId === todo.listId ? todo : change.edit
  const { sectionId = listId === todo.listId ? todo.sectionId : null } = edit
  const edited = { ...content, ...anchor, listId, sectionId, assigneeId, parentId, order }

  const carried = listId === todo.listId ? undefined : familyOf(todo, copy.todos)
  const todos = copy.todos.map((other) => {
    if (other === todo) return edited
    return carried?.has(other.id) ? { ...other, listId } : other
  })
  return recounted(copy, todos)
}

function withComment(copy: Copy, todo: KeptTodo, { id, todoId, userId, text, at }: OfflineChange): Copy {
  const { thread = [] } = todo
  if (thread.some((comment) => comment.id === id)) return copy
  const comment = {
    id,
    todoId,
    userId,
    author: null,
    text: checkedComment(text),
    createdAt: at,
    editedAt: null,
  }
  const commented = { ...todo, comments: todo.comments + 1, thread: [...thread, comment] }
  return { ...copy, todos: copy.todos.map((other) => (other === todo ? commented : other)) }
}

function nextOrder({ todos }: Copy, listId: string): number {
  const last = todos.reduce((last, todo) => (todo.listId === listId ? Math.max(last, todo.order) : last), 0)
  return Math.floor(last) + 1
}

function withAdded(copy: Copy, todo: Todo): Copy {
  const ancestors = ancestorsOf(todo, copy.todos)
  // Under a completed repeat, it will join an occurrence that only the server can make.
  const movesOn = ancestors.some(({ repeat, completedAt }) => repeat && completedAt)
  return recounted(copy, reopened([...copy.todos, todo], movesOn ? [] : ancestors))
}

const reopened = (todos: Todo[], some: Todo[]): Todo[] =>
  todos.map((todo) => (some.includes(todo) ? { ...todo, completedAt: null, completedBy: null } : todo))

function ancestorsOf({ parentId }: Todo, todos: Todo[]): Todo[] {
  const parent = parentId && todos.find(({ id }) => id === parentId)
  return parent ? [parent, ...ancestorsOf(parent, todos)] : []
}

function alterationOf(member: Todo, todo: Todo, change: OfflineChange): Partial<Todo> {
  const isKept = member.deletedAt === null
  switch (change.kind) {
    case 'rename':
      return member === todo ? withContent(todo, { title: change.text }, '') : {}
    case 'complete':
      if (todo.completedAt || member.completedAt || !isKept) return {}
      return { completedAt: change.at, completedBy: member === todo ? change.userId : null }
    case 'reopen': {
      const wasCarried = isKept && member.completedAt === todo.completedAt && member.completedBy === null
      return member === todo || wasCarried ? { completedAt: null, completedBy: null } : {}
    }
    case 'delete':
      return isKept ? { deletedAt: Date.parse(change.at), deletedWith: todo.id } : {}
    case 'restore':
      return member.deletedWith === todo.deletedWith ? { deletedAt: null, deletedWith: null } : {}
    default:
      // A later release's kind is sent as it is, and shows once the server has made it.
      return {}
  }
}

/** Reads a line as the server will: `@name` is a member of the list that the todo goes to. */
export function readLine(
  copy: Copy,
  { text, at, keep }: { text: string; at: Date; keep: string[] },
  { listId, parentId }: AddDefaults,
): QuickAdd {
  const { user, lists, todos } = copy
  const homeId = todos.find(({ id }) => id === parentId)?.listId ?? listId ?? user.inboxId
  return readQuickAdd(text, {
    ...user,
    now: wallClock(at, user.timeZone),
    lists: parentId ? [] : typableLists(lists, user),
    people: (namedId) => membersIn(copy, namedId ?? homeId),
    keep,
  })
}

function newTodo(
  copy: Copy,
  { todoId, text, at, keep, defaults }: Extract<OfflineChange, { kind: 'add' }>,
): Todo {
  const {
    parentId = null,
    sectionId = null,
    assigneeId = null,
    ...wanted
  } = withTyped(defaults, readLine(copy, { text, at: new Date(at), keep }, defaults))
  const listId = copy.todos.find(({ id }) => id === parentId)?.listId ?? wanted.listId ?? copy.user.inboxId
  const blank = {
    ...blankTodo(todoId, listId, at),
    parentId,
    sectionId,
    assigneeId,
    order: nextOrder(copy, listId),
  }
  return withContent(blank, wanted, wallClock(new Date(at), copy.user.timeZone).date)
}

function familyOf(todo: Todo, todos: Todo[]): Set<string> {
  const family = new Set([todo.id])
  const subtasks = todos.filter(({ parentId }) => parentId !== null)
  for (const id of family) for (const subtask of subtasks) if (subtask.parentId === id) family.add(subtask.id)
  return family
}

/** The copy holds only some completed todos, so its counts are moved rather than taken afresh. */
function recounted(copy: Copy, todos: Todo[]): Copy {
  const moves = new Map<string, { open: number; done: number; past: number }>()
  const move = (todo: Todo | undefined, by: number): void => {
    if (todo?.deletedAt !== null) return
    const counts = moves.get(todo.parentId ?? todo.listId) ?? { open: 0, done: 0, past: 0 }
    counts[todo.completedAt ? 'done' : 'open'] += by
    if (isPastOccurrence(todo)) counts.past += by
    moves.set(todo.parentId ?? todo.listId, counts)
  }
  for (const [index, todo] of todos.entries()) {
    if (todo === copy.todos[index]) continue
    move(copy.todos[index], -1)
    move(todo, 1)
  }
  return {
    ...copy,
    lists: copy.lists.map((list) => {
      const { open = 0, done = 0, past = 0 } = moves.get(list.id) ?? {}
      return { ...list, open: list.open + open, done: list.done + done, past: list.past + past }
    }),
    todos: todos.map((todo) => {
      const moved = moves.get(todo.id)
      if (!moved) return todo
      return {
        ...todo,
        subtasks: todo.subtasks + moved.open + moved.done,
        subtasksDone: todo.subtasksDone + moved.done,
      }
    }),
  }
}
