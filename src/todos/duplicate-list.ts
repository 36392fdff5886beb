import { and, eq, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { inserter } from '@/db/insert'
import type { Language } from '@/i18n/language'
import { msg } from '@/i18n/message'
import { checkRoomForList, insertList, orderAfter } from '@/lists/edit'
import { lockLists, pickList } from '@/lists/queries'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { type List, nameOfList } from '@/model/list'
import { shorten } from '@/model/text'
import { isPastOccurrence, type Todo } from '@/model/todo/todo'
import type { Change } from './change'
import { copyFamily } from './duplicate'
import { changeInSlices, type OnProgress, slicesOf } from './slices'

// A list is copied in two steps, so that a page can lead to the copy while a long one is still being filled.

export interface ListCopy {
  sourceId: string
  list: List
  /** The copy's sections, by the ids of their originals. */
  sectionIds: Map<string | null, string>
}

const insertSections = inserter('sections')

/** A private list, with the sections of one that the user can see. */
export function startListCopy({ db, user, now }: Actor, id: string, language: Language): Promise<ListCopy> {
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    const source = pickList(lists, id)
    await checkRoomForList(tx, user.id, lists)
    const name = shorten(language.format(msg('list.copyName', { name: nameOfList(source) })), LIMITS.listName)
    const { sort, layout } = source
    const wanted = { id: newId(), name, inbox: false, order: orderAfter(lists), sort, layout }
    const list = await insertList(tx, user.id, wanted, now)
    return { sourceId: source.id, list, sectionIds: await copySections(tx, source.id, list.id, now) }
  })
}

async function copySections(
  tx: Transaction,
  from: string,
  listId: string,
  now: Date,
): Promise<ListCopy['sectionIds']> {
  const { sections } = tx.tables
  const originals = await tx.orm
    .select()
    .from(sections)
    .where(and(eq(sections.listId, from), isNull(sections.deletedAt)))
    .orderBy(sections.order, sections.id)
  const copies = new Map(
    originals.map((section) => [
      section.id,
      { ...section, id: newId(), listId, createdAt: now.toISOString() },
    ]),
  )
  await insertSections(tx, [...copies.values()])
  return new Map([...copies].map(([id, copy]) => [id, copy.id]))
}

/** Copies the todos, reopened, but for a repeat's past occurrences. Returns the list as it then is. */
export async function fillListCopy(
  actor: Actor,
  { sourceId, list, sectionIds }: ListCopy,
  onProgress?: OnProgress,
): Promise<List> {
  const { todos } = actor.db.read.tables
  const where = [eq(todos.listId, sourceId), isNull(todos.deletedAt), isNull(todos.parentId)]
  const [first = [], ...rest] = await slicesOf(actor.db.read, { where, along: [todos.order] })

  const placed = ({ sectionId, assigneeId }: Todo): Partial<Todo> => ({
    listId: list.id,
    sectionId: sectionIds.get(sectionId) ?? null,
    assigneeId: assigneeId === actor.user.id ? assigneeId : null,
  })
  const isWanted = (todo: Todo): boolean =>
    todo.listId === sourceId && todo.parentId === null && todo.deletedAt === null && !isPastOccurrence(todo)
  const verb = async (change: Change, ids: string[]): Promise<number> => {
    change.editableList(list.id)
    const wanted = (await change.find(ids)).filter(isWanted)
    // Ids break ties of order, so the copies get theirs in turn.
    wanted.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    for (const todo of wanted) await copyFamily(change, todo, placed)
    return wanted.length
  }
  const { lists } = await changeInSlices(actor, [first, ...rest], verb, {
    sizeOf: (ids) => ids.length,
    onProgress,
  })
  return pickList(lists, list.id)
}
