import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { listsOf } from '@/lists/queries'
import { Forbidden, NotFound } from '@/model/errors'
import { canEdit, type List } from '@/model/list'
import { checkedTag } from '@/model/todo/content'
import { listOf } from '@/model/viewer'
import { retagSearches } from '@/searches/retag'
import type { Change } from './change'
import { contains, holding } from './like'
import { changeInSlices, type OnProgress, type SlicedOutcome, slicesOf } from './slices'
import { recordSearchUndo } from './undo-log'

// A tag is only a word on todos, so renaming or deleting one changes each of them, completed and trashed too.

export interface TagOutcome extends SlicedOutcome {
  /** How many todos keep the tag, because the user can only view their lists. */
  left: number
}

/** A name that another tag has merges the two. The user's own saved searches follow, under the same Undo. */
export async function renameTag(
  actor: Actor,
  tag: string,
  typed: string,
  onProgress?: OnProgress,
): Promise<TagOutcome> {
  const name = checkedTag(typed)
  const outcome = await replaceTag(actor, tag, [name], onProgress)
  const { undoId } = outcome
  if (!undoId || name === tag) return outcome

  const keptIn = (await listsOf(actor)).filter((list) => !canEdit(list)).map(({ id }) => id)
  await actor.db.write(async (tx) => {
    const steps = await retagSearches(tx, actor.user.id, { tag, name, keptIn })
    await recordSearchUndo(tx, actor, steps, undoId)
  })
  return outcome
}

export function deleteTag(actor: Actor, tag: string, onProgress?: OnProgress): Promise<TagOutcome> {
  return replaceTag(actor, tag, [], onProgress)
}

async function replaceTag(
  actor: Actor,
  tag: string,
  replacement: string[],
  onProgress?: OnProgress,
): Promise<TagOutcome> {
  const lists = await listsOf(actor)
  const viewOnly = lists.filter((list) => !canEdit(list))
  const left = (await slicesTagged(actor, viewOnly, tag)).flat().length
  const [first, ...rest] = await slicesTagged(actor, lists.filter(canEdit), tag)
  if (!first && left > 0) throw new Forbidden(msg('refusals.tag.viewOnly', { tag }))
  if (!first) throw new NotFound(msg('refusals.tag.unknown'))

  const verb = async (change: Change, ids: string[]): Promise<number> => {
    const found = await change.find(ids)
    const todos = found.filter(({ tags, listId }) => tags.includes(tag) && canEdit(listOf(change, listId)))
    for (const todo of todos) {
      const tags = todo.tags.flatMap((each) => (each === tag ? replacement : each))
      change.set(todo, { tags: [...new Set(tags)] })
    }
    return todos.length
  }
  const outcome = await changeInSlices(actor, [first, ...rest], verb, {
    undoable: true,
    sizeOf: (ids) => ids.length,
    onProgress,
  })
  return { ...outcome, left }
}

function slicesTagged({ db }: Actor, lists: List[], tag: string): Promise<string[][]> {
  const { todos } = db.read.tables
  const isTagged = contains(todos.tags, holding(` ${tag} `))
  const walks = lists.map(({ id }) => ({ where: [eq(todos.listId, id), isTagged], along: [todos.order] }))
  return slicesOf(db.read, ...walks)
}
