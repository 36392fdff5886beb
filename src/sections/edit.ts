import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { updateMembership } from '@/lists/edit'
import { lockLists, pickList } from '@/lists/queries'
import { updateList, updateUser } from '@/lists/versions'
import { Conflict, Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import { cleanLine } from '@/model/text'
import { checkedName } from '@/model/todo/content'
import { checkedOrder, movedOnePlace } from '@/model/todo/order'
import { type PlacedSection, pickSection, sectionsOf, withSections } from './queries'

export interface SectionEdit {
  name?: string
  order?: number
}

export function addSection(
  { db, user, now }: Actor,
  listId: string,
  wanted: SectionEdit,
): Promise<PlacedSection> {
  return db.write(async (tx) => {
    const list = pickList(await lockLists(tx, user.id), listId, 'editor')
    const name = checkedSectionName(wanted.name ?? '')
    await checkRoomForSection(tx, list.id)
    const last = (await sectionsOf(tx, list.id)).at(-1)
    const order = wanted.order === undefined ? Math.floor(last?.order ?? 0) + 1 : checkedOrder(wanted.order)

    const section = { id: newId(), listId: list.id, name, order }
    await tx.orm.insert(tx.tables.sections).values({ ...section, createdAt: now.toISOString() })
    await updateList(tx, list.id)
    return section
  })
}

export function editSection({ db, user }: Actor, id: string, edit: SectionEdit): Promise<PlacedSection> {
  return db.write(async (tx) => {
    const section = await pickSection(tx, await lockLists(tx, user.id), id, 'editor')
    const name = edit.name === undefined ? section.name : checkedSectionName(edit.name)
    const { order = section.order } = edit
    if (order !== section.order) checkedOrder(order)
    await updateSection(tx, id, { name, order })
    await updateList(tx, section.listId)
    return { ...section, name, order }
  })
}

export function moveSection(
  { db, user }: Actor,
  id: string,
  direction: 'up' | 'down',
): Promise<PlacedSection> {
  return db.write(async (tx) => {
    const section = await pickSection(tx, await lockLists(tx, user.id), id, 'editor')
    const sections = await sectionsOf(tx, section.listId)
    const from = sections.findIndex((other) => other.id === id)
    for (const [index, other] of movedOnePlace(sections, from, direction).entries()) {
      if (other.order !== index + 1) await updateSection(tx, other.id, { order: index + 1 })
    }
    await updateList(tx, section.listId)
    return section
  })
}

/** A fold is the member's own, so any member may set it. */
export function foldSection({ db, user }: Actor, id: string, folded: boolean): Promise<PlacedSection> {
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    const section = await pickSection(tx, lists, id)
    const { sections = [] } = pickList(await withSections(tx, user.id, lists), section.listId)
    const ids = sections.filter((other) => (other.id === id ? folded : other.folded)).map((other) => other.id)
    await updateMembership(tx, user.id, section.listId, { folded: ids.join(' ') })
    await updateUser(tx, user.id)
    return section
  })
}

export async function checkRoomForSection(tx: Transaction, listId: string): Promise<void> {
  if ((await sectionsOf(tx, listId)).length < LIMITS.sections) return
  throw new Conflict(msg('refusals.limit.sections', { count: LIMITS.sections }))
}

export async function updateSection(
  { orm, tables: { sections } }: Transaction,
  id: string,
  changes: Partial<Tables['sections']['$inferInsert']>,
): Promise<void> {
  await orm.update(sections).set(changes).where(eq(sections.id, id))
}

function checkedSectionName(name: string): string {
  if (cleanLine(name) === '') throw new Invalid({ name: msg('refusals.section.needsName') })
  return checkedName(name)
}
