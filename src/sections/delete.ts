import { eq, gte, isNotNull, isNull, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables } from '@/db/database'
import { lockLists } from '@/lists/queries'
import { updateList } from '@/lists/versions'
import type { Change } from '@/todos/change'
import { todosWhere } from '@/todos/find'
import { changeInSlices, type OnProgress, type SlicedOutcome, slicesOf } from '@/todos/slices'
import { undo } from '@/todos/undo'
import { checkRoomForSection, updateSection } from './edit'
import { getSection, hasSection, type PlacedSection, pickSection } from './queries'

/** Its todos stay in the list. It goes with the last of them, so none is ever in a section that has gone. */
export async function deleteSection(
  actor: Actor,
  id: string,
  onProgress?: OnProgress,
): Promise<SlicedOutcome> {
  const section = await getSection(actor, id, 'editor')
  const { tables } = actor.db.read
  const { todos } = tables
  const [first = [], ...rest] = await slicesOf(
    actor.db.read,
    { where: [keptIn(tables, section)], along: [todos.done, todos.order] },
    { where: [trashedIn(tables, section)], along: [todos.deletedAt] },
  )
  const last = rest.at(-1) ?? first

  const verb = async (change: Change, ids: string[]): Promise<number> => {
    change.editableList(section.listId)
    const held = (await change.find(ids)).filter(({ sectionId }) => sectionId === id)
    for (const todo of held) change.set(todo, { sectionId: null })
    if (ids === last) await finish(change, section)
    return held.length
  }
  return changeInSlices(actor, [first, ...rest], verb, {
    undoable: true,
    sizeOf: (ids) => ids.length,
    onProgress,
  })
}

/** Also takes out the todos that have joined the section since its deletion began. */
async function finish(change: Change, section: PlacedSection): Promise<void> {
  const { tx, actor } = change
  const isRecent = gte(tx.tables.todos.deletedAt, actor.now.getTime())
  const kept = await todosWhere(tx, keptIn(tx.tables, section))
  const trashed = await todosWhere(tx, trashedIn(tx.tables, section), isRecent)
  for (const todo of [...kept, ...trashed]) change.set(todo, { sectionId: null })
  await updateSection(tx, section.id, { deletedAt: change.now })
  await updateList(tx, section.listId)
}

function keptIn({ todos }: Tables, { id, listId }: PlacedSection): SQL {
  const conditions = [
    eq(todos.listId, listId),
    eq(todos.sectionId, id),
    isNull(todos.deletedAt),
    isNull(todos.parentId),
  ]
  return sql.join(conditions, sql` and `)
}

function trashedIn({ todos }: Tables, { id, listId }: PlacedSection): SQL {
  return sql.join([eq(todos.listId, listId), eq(todos.sectionId, id), isNotNull(todos.deletedAt)], sql` and `)
}

/** `undoId` is that of its deletion, if it had todos, and puts them back in it. */
export async function restoreSection(
  actor: Actor,
  id: string,
  undoId?: string,
  onProgress?: OnProgress,
): Promise<void> {
  await actor.db.write(async (tx) => {
    const { listId } = await pickSection(tx, await lockLists(tx, actor.user.id), id, 'editor', {
      deletedToo: true,
    })
    if (await hasSection(tx, listId, id)) return
    await checkRoomForSection(tx, listId)
    await updateSection(tx, id, { deletedAt: null })
    await updateList(tx, listId)
  })
  if (undoId) await undo(actor, undoId, onProgress)
}
