import { and, eq, gt, inArray, isNull } from 'drizzle-orm'
import type { Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { countTags, tagCounts } from '@/lists/counts'
import { Invalid } from '@/model/errors'
import { LIMITS } from '@/model/limits'
import type { List } from '@/model/list'

/**
 * What a user is adding to in one change, to be held to the limits. Only adding, editing and moving note
 * anything here, so completing, repeating, restoring and Undo work however much is stored.
 */
export class Growth {
  readonly tags = new Set<string>()
  readonly listIds = new Set<string>()
  /** The top-level todos that get subtasks, at any level. */
  readonly rootIds = new Set<string>()

  /** Before saving, since afterwards no tag is new. */
  async checkTags(tx: Transaction, userId: string): Promise<void> {
    const fresh = this.tags.size - (await tagCounts(tx, userId, [...this.tags])).length
    if (fresh === 0 || (await countTags(tx, userId)) + fresh <= LIMITS.distinctTags) return
    throw new Invalid({ tags: msg('refusals.limit.tags', { count: LIMITS.distinctTags }) })
  }

  /** After saving, when the stored counts include the change. A refusal rolls it back. */
  async checkSizes(tx: Transaction, lists: List[]): Promise<void> {
    if (lists.some(({ id, open, done }) => this.listIds.has(id) && open + done > LIMITS.todosInList)) {
      throw new Invalid({ listId: msg('refusals.limit.todos', { count: LIMITS.todosInList }) })
    }
    for (const id of this.rootIds) {
      if (await hasTooManySubtasks(tx, id)) {
        throw new Invalid({ parentId: msg('refusals.limit.subtasks', { count: LIMITS.subtasks }) })
      }
    }
  }
}

/** Adds up the stored counts level by level, and stops as soon as they pass the limit. */
async function hasTooManySubtasks({ orm, tables: { todos } }: Transaction, rootId: string): Promise<boolean> {
  let level = eq(todos.id, rootId)
  let total = 0
  while (total <= LIMITS.subtasks) {
    const parents = await orm
      .select({ id: todos.id, subtasks: todos.subtasks })
      .from(todos)
      .where(and(level, gt(todos.subtasks, 0), isNull(todos.deletedAt)))
    if (parents.length === 0) return false
    for (const { subtasks } of parents) total += subtasks
    const parentIds = parents.map(({ id }) => id)
    level = inArray(todos.parentId, parentIds)
  }
  return true
}
