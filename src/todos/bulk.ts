import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { cleanTags } from '@/model/text'
import type { Todo } from '@/model/todo/todo'
import { type Change, change, type Outcome } from './change'
import { complete, reopen } from './complete'
import { applyEdit } from './edit'
import { parentsFirst } from './move'
import { restore, trash } from './trash'

export type BulkAction =
  | { action: 'complete' | 'reopen' | 'delete' | 'restore' }
  | { action: 'reschedule'; dueDate: string | null }
  | { action: 'move'; listId: string }
  | { action: 'section'; sectionId: string | null }
  | { action: 'tag'; tags: string[] }

/** Does one thing to some todos, to all or to none. The result is the todos chosen. */
export function changeMany(actor: Actor, ids: string[], wanted: BulkAction): Promise<Outcome<Todo[]>> {
  const action = wanted.action === 'tag' ? { ...wanted, tags: cleanTags(wanted.tags) } : wanted
  const verb = async (change: Change): Promise<Todo[]> => {
    if (ids.length === 0) throw new Invalid({ ids: msg('refusals.bulk.noneSelected') })
    const trashedToo = action.action === 'restore' || action.action === 'delete'
    const todos = await change.editableTodos(ids, { trashedToo })
    for (const todo of await parentsFirst(change, todos)) {
      if (!change.hasDestroyed(todo.id)) await applyAction(change, change.current(todo), action)
    }
    return todos.filter(({ id }) => !change.hasDestroyed(id)).map((todo) => change.current(todo))
  }
  return change(actor, verb, { undoable: true })
}

export function applyAction(change: Change, todo: Todo, bulk: BulkAction): Promise<Todo> {
  switch (bulk.action) {
    case 'reschedule':
      return applyEdit(change, todo, { dueDate: bulk.dueDate }, { moves: 'occurrence' })
    case 'move':
      return applyEdit(change, todo, { listId: bulk.listId })
    case 'section':
      return applyEdit(change, todo, { sectionId: bulk.sectionId })
    case 'tag':
      if (bulk.tags.length === 0) throw new Invalid({ tags: msg('refusals.bulk.needsTag') })
      return applyEdit(change, todo, { tags: [...todo.tags, ...bulk.tags] })
    default:
      return { complete, reopen, restore, delete: trash }[bulk.action](change, todo)
  }
}
