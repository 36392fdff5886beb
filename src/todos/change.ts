import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { lockLists, pickList } from '@/lists/queries'
import type { List } from '@/model/list'
import type { Todo } from '@/model/todo'
import { lastOrder, noSuchTodo, todosAmong, todosWithIds } from './find'
import { type Saved, save } from './save'
import { isChanged, type Step } from './step'
import { recordUndo } from './undo-log'

export interface Outcome<Result = Todo> extends Saved {
  result: Result
  undoId: string | null
}

export interface ChangeOptions {
  undoable?: boolean
}

/**
 * Runs a verb in one transaction. The verb only says how todos should be; versions, counts, undo and
 * the announcement follow from the difference, so no verb can forget them.
 */
export function change<Result>(
  actor: Actor,
  verb: (change: Change) => Promise<Result>,
  options: ChangeOptions = {},
): Promise<Outcome<Result>> {
  return actor.db.write((tx) => changeIn(tx, actor, verb, options))
}

export async function changeIn<Result>(
  tx: Transaction,
  actor: Actor,
  verb: (change: Change) => Promise<Result>,
  { undoable }: ChangeOptions = {},
): Promise<Outcome<Result>> {
  const change = new Change(tx, actor, await lockLists(tx, actor.user.id))
  const result = await verb(change)
  const steps = change.steps()
  const undoId = undoable && steps.length > 0 ? await recordUndo(tx, actor, steps) : null
  return { ...(await save(tx, change.lists, steps)), result, undoId }
}

/** The todos that a verb has altered so far. Whatever it reads through here includes those alterations. */
export class Change {
  readonly now: string
  private readonly altered = new Map<string, Step>()
  private readonly lastOrders = new Map<string, number>()

  constructor(
    readonly tx: Transaction,
    readonly actor: Actor,
    readonly lists: List[],
  ) {
    this.now = actor.now.toISOString()
  }

  editableList(id: string): List {
    return pickList(this.lists, id, 'editor')
  }

  /** Those of these todos that are in the user's lists, in the trash or not. */
  async find(ids: string[]): Promise<Todo[]> {
    const listIds = new Set(this.lists.map((list) => list.id))
    return (await todosWithIds(this.tx, ids))
      .map((todo) => this.current(todo))
      .filter((todo) => listIds.has(todo.listId))
  }

  /** All of these todos or a refusal, so that a bulk action is never half done. */
  async editableTodos(ids: string[], { trashedToo = false } = {}): Promise<Todo[]> {
    const wanted = [...new Set(ids)]
    const found = new Map((await this.find(wanted)).map((todo) => [todo.id, todo]))
    return wanted.map((id) => {
      const todo = found.get(id)
      if (!todo || (todo.deletedAt !== null && !trashedToo)) throw noSuchTodo()
      this.editableList(todo.listId)
      return todo
    })
  }

  async editableTodo(id: string, options?: { trashedToo: boolean }): Promise<Todo> {
    const [todo] = await this.editableTodos([id], options)
    if (!todo) throw noSuchTodo()
    return todo
  }

  /** A todo's subtasks at every depth, parents first. Those in the trash count only if asked for. */
  async subtasksOf(todo: Todo, { trashedToo = false } = {}): Promise<Todo[]> {
    let found: Todo[] = []
    let level = [todo]
    while (level.length > 0) {
      const parentIds = level.filter((parent) => trashedToo || parent.subtasks > 0).map(({ id }) => id)
      level = (await todosAmong(this.tx, 'parentId', parentIds))
        .map((subtask) => this.current(subtask))
        .filter(({ parentId, deletedAt }) => parentId !== null && (trashedToo || deletedAt === null))
        .filter((subtask) => subtask.id !== todo.id)
      found = found.concat(level)
    }
    return found
  }

  async nextOrder(listId: string): Promise<number> {
    const order = Math.floor(this.lastOrders.get(listId) ?? (await lastOrder(this.tx, listId))) + 1
    this.lastOrders.set(listId, order)
    return order
  }

  current(todo: Todo): Todo {
    return this.altered.get(todo.id)?.after ?? todo
  }

  add(todo: Todo): Todo {
    this.altered.set(todo.id, { id: todo.id, before: null, after: todo })
    return todo
  }

  set(todo: Todo, fields: Partial<Todo>): Todo {
    const before = this.original(todo)
    const after = { ...this.current(todo), ...fields }
    const step = { id: todo.id, before, after }
    if (before && isChanged(step)) Object.assign(after, { version: before.version + 1, updatedAt: this.now })
    else if (before) step.after = before
    this.altered.set(todo.id, step)
    return step.after
  }

  destroy(todo: Todo): void {
    this.altered.set(todo.id, { id: todo.id, before: this.original(todo), after: null })
  }

  hasDestroyed(id: string): boolean {
    return this.altered.get(id)?.after === null
  }

  steps(): Step[] {
    return [...this.altered.values()].filter(({ before, after }) => before !== after)
  }

  private original(todo: Todo): Todo | null {
    const step = this.altered.get(todo.id)
    return step ? step.before : todo
  }
}
