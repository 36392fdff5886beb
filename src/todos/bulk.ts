import { eq, inArray, isNull, lt } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { canEdit } from '@/model/list'
import { cleanTags } from '@/model/text'
import type { Todo } from '@/model/todo/todo'
import type { Filter } from '@/model/view'
import { type Change, change, type Outcome } from './change'
import { complete, hasOpenSubtasks, reopen } from './complete'
import { applyEdit } from './edit'
import { todosWhere } from './find'
import { parentsFirst } from './move'
import { hasMovedOn, untouchedSuccessor } from './series'
import { restore, trash } from './trash'

export type BulkAction =
  | { action: 'complete' | 'reopen' | 'delete' | 'restore' }
  | { action: 'reschedule'; dueDate: string | null }
  | { action: 'move'; listId: string }
  | { action: 'tag'; tags: string[] }

/** Which todos: some by id, the top level of a list, or everything overdue that the user may change. */
export type Selection = { ids: string[] } | { listId: string; filter: Filter } | 'overdue'

/** Does one thing to many todos, to all or to none. The result is the todos chosen. */
export function changeMany(actor: Actor, selection: Selection, wanted: BulkAction): Promise<Outcome<Todo[]>> {
  const action = wanted.action === 'tag' ? { ...wanted, tags: cleanTags(wanted.tags) } : wanted
  const verb = async (change: Change): Promise<Todo[]> => {
    const passedOver = new Set<string>()
    const todos = await select(change, selection, action)
    for (const todo of await parentsFirst(change, todos)) {
      if (change.hasDestroyed(todo.id)) continue
      if (await isPassedOver(change, change.current(todo), selection, action)) passedOver.add(todo.id)
      else await apply(change, change.current(todo), action)
    }
    return todos
      .filter(({ id }) => !change.hasDestroyed(id) && !passedOver.has(id))
      .map((todo) => change.current(todo))
  }
  return change(actor, verb, { undoable: true })
}

async function select(change: Change, selection: Selection, { action }: BulkAction): Promise<Todo[]> {
  const { todos } = change.tx.tables
  if (selection === 'overdue') {
    const listIds = change.lists.filter(canEdit).map(({ id }) => id)
    const overdue = [eq(todos.done, 0), lt(todos.dueDate, change.actor.today)]
    return todosWhere(change.tx, inArray(todos.listId, listIds), isNull(todos.deletedAt), ...overdue)
  }
  if ('ids' in selection) {
    if (selection.ids.length === 0) throw new Invalid({ ids: msg('refusals.bulk.noneSelected') })
    return change.editableTodos(selection.ids, { trashedToo: action === 'restore' || action === 'delete' })
  }
  const { id } = change.editableList(selection.listId)
  const done = selection.filter === 'all' ? [] : [eq(todos.done, selection.filter === 'completed' ? 1 : 0)]
  return todosWhere(change.tx, eq(todos.listId, id), isNull(todos.deletedAt), isNull(todos.parentId), ...done)
}

/** An action on all of a list's completed todos leaves out those that it would do harm to. */
async function isPassedOver(
  change: Change,
  todo: Todo,
  selection: Selection,
  { action }: BulkAction,
): Promise<boolean> {
  if (selection === 'overdue' || 'ids' in selection || selection.filter !== 'completed') return false
  if (action === 'delete') return hasOpenSubtasks(change, todo)
  return (await hasMovedOn(change, todo)) && !(await untouchedSuccessor(change, todo))
}

function apply(change: Change, todo: Todo, bulk: BulkAction): Promise<Todo> {
  switch (bulk.action) {
    case 'reschedule':
      return applyEdit(change, todo, { dueDate: bulk.dueDate }, { moves: 'occurrence' })
    case 'move':
      return applyEdit(change, todo, { listId: bulk.listId })
    case 'tag':
      if (bulk.tags.length === 0) throw new Invalid({ tags: msg('refusals.bulk.needsTag') })
      return applyEdit(change, todo, { tags: [...todo.tags, ...bulk.tags] })
    default:
      return { complete, reopen, restore, delete: trash }[bulk.action](change, todo)
  }
}
