import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { lockLists, pickList } from '@/lists/queries'
import type { List } from '@/model/list'
import type { Todo } from '@/model/todo/todo'
import { lastOrder, noSuchTodo, todosAmong, todosWithIds } from './find'
import { Growth } from './growth'
import { type Saved, save } from './save'
import { isChanged, type Step } from './step'
import { recordUndo } from './undo-log'

export interface Outcome<Result = Todo> extends Saved {
  result: Result
  undoId: string | null
}

export interface ChangeOptions {
  undoable?: boolean
  /** For a slice of a longer change: the Undo that it joins, once there is one. Its runner tells open pages. */
  slice?: { undoId: string | null }
}

/**
 * Runs a verb in one transaction. The verb only says how todos should be; versions, counts, the log,
 * Undo and the event follow from the difference, so no verb can forget them.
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
  { undoable, slice }: ChangeOptions = {},
): Promise<Outcome<Result>> {
  const change = new Change(tx, actor, await lockLists(tx, actor.user.id))
  const result = await verb(change)
  await change.growth.checkTags(tx, actor.user.id)
  const steps = change.steps()
  // A device may take back a change of its own that turns out to have done nothing.
  const hasUndo = undoable && (steps.length > 0 || actor.changeId)
  const undoId = hasUndo ? await recordUndo(tx, actor, steps, slice?.undoId) : (slice?.undoId ?? null)
  const saved = await save(tx, change.lists, steps, {
    userId: actor.user.id,
    now: actor.now,
    isQuiet: !!slice,
  })
  for (const write of change.afterSave) await write()
  await change.growth.checkSizes(tx, saved.lists)
  return { ...saved, result, undoId }
}

/** The todos that a verb has altered so far. Whatever it reads through here includes those alterations. */
export class Change {
  readonly now: string
  readonly growth = new Growth()
  /** Writes of rows that refer to a new todo, and so must wait until it is stored. */
  readonly afterSave: (() => Promise<void>)[] = []
  private readonly altered = new Map<string, Step>()
  /** The altered todos that are, or were for a while, below each parent. */
  private readonly alteredBelow = new Map<string, Set<string>>()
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
    const stored = await todosWithIds(
      this.tx,
      ids.filter((id) => !this.altered.has(id)),
    )
    return this.withAltered(stored, ids).filter((todo) => listIds.has(todo.listId))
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
      const parentIds = new Set(level.map(({ id }) => id))
      const withStored = level.filter((parent) => trashedToo || parent.subtasks > 0).map(({ id }) => id)
      const alteredIds = level.flatMap(({ id }) => [...(this.alteredBelow.get(id) ?? [])])
      level = this.withAltered(await todosAmong(this.tx, 'parentId', withStored), alteredIds)
        .filter(
          ({ parentId, deletedAt }) => parentIds.has(parentId ?? '') && (trashedToo || deletedAt === null),
        )
        .filter((subtask) => subtask.id !== todo.id)
      found = found.concat(level)
    }
    return found
  }

  /** A todo's parent, its parent's parent, and so on. */
  async ancestorsOf({ parentId }: Todo): Promise<Todo[]> {
    const [parent] = parentId ? await this.find([parentId]) : []
    return parent ? [parent, ...(await this.ancestorsOf(parent))] : []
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
    this.record({ id: todo.id, before: null, after: todo })
    return todo
  }

  set(todo: Todo, fields: Partial<Todo>): Todo {
    const before = this.original(todo)
    const after = { ...this.current(todo), ...fields }
    const step = { id: todo.id, before, after }
    if (before && isChanged(step)) Object.assign(after, { version: before.version + 1, updatedAt: this.now })
    else if (before) step.after = before
    this.record(step)
    return step.after
  }

  /** Any change to its comments is a new version of the todo, so that pages and devices hear of it. */
  setComments(todo: Todo, comments: number, addedId?: string): Todo {
    const after = { ...todo, comments, version: todo.version + 1, updatedAt: this.now }
    this.record({ id: todo.id, before: todo, after, commentId: addedId })
    return after
  }

  destroy(todo: Todo): void {
    this.record({ id: todo.id, before: this.original(todo), after: null })
  }

  hasDestroyed(id: string): boolean {
    return this.altered.get(id)?.after === null
  }

  steps(): Step[] {
    return [...this.altered.values()].filter(({ before, after }) => before !== after)
  }

  private record(step: Step): void {
    this.altered.set(step.id, step)
    const parentId = step.after?.parentId
    if (parentId)
      this.alteredBelow.set(parentId, (this.alteredBelow.get(parentId) ?? new Set<string>()).add(step.id))
  }

  /** The stored todos that this change has left alone, and the altered ones among `ids` as they now are. */
  private withAltered(stored: Todo[], ids: string[]): Todo[] {
    const altered = [...new Set(ids)].flatMap((id) => this.altered.get(id)?.after ?? [])
    return [...stored.filter(({ id }) => !this.altered.has(id)), ...altered]
  }

  private original(todo: Todo): Todo | null {
    const step = this.altered.get(todo.id)
    return step ? step.before : todo
  }
}
