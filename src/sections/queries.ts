import { and, eq, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { listsOf, pickList } from '@/lists/queries'
import { NotFound } from '@/model/errors'
import type { List, Role, Section } from '@/model/list'
import type { TodoEdit } from '@/model/todo/todo'
import { listOf } from '@/model/viewer'

export type StoredSection = Omit<Section, 'folded'>
export type PlacedSection = StoredSection & { listId: string }

const ofList = statement((orm, { sections }) =>
  orm
    .select({ id: sections.id, name: sections.name, order: sections.order })
    .from(sections)
    .where(and(eq(sections.listId, param('listId')), isNull(sections.deletedAt)))
    .orderBy(sections.order, sections.id),
)

const ofUser = statement((orm, { sections, memberships }) => {
  const { id, listId, name, order } = sections
  return orm
    .select({ id, listId, name, order, foldedIds: memberships.folded })
    .from(memberships)
    .innerJoin(sections, eq(listId, memberships.listId))
    .where(and(eq(memberships.userId, param('userId')), isNull(sections.deletedAt)))
    .orderBy(order, id)
})

/** In their order. It checks no access. */
export const sectionsOf = (reader: Reader, listId: string): Promise<StoredSection[]> =>
  ofList(reader, { listId })

export async function hasSection(reader: Reader, listId: string, sectionId: string): Promise<boolean> {
  return (await sectionsOf(reader, listId)).some(({ id }) => id === sectionId)
}

/** A user's lists, each with its sections if it has any. */
export async function withSections(reader: Reader, userId: string, lists: List[]): Promise<List[]> {
  const byList = new Map<string, Section[]>()
  for (const { listId, foldedIds, ...section } of await ofUser(reader, { userId })) {
    const sections = byList.get(listId) ?? []
    sections.push({ ...section, folded: foldedIds.includes(section.id) })
    byList.set(listId, sections)
  }
  return lists.map((list) => (byList.has(list.id) ? { ...list, sections: byList.get(list.id) } : list))
}

/** Finds a section of one of a user's lists, in which they must have at least the given role. */
export async function pickSection(
  { orm, tables: { sections } }: Reader,
  lists: List[],
  id: string,
  least?: Role,
  { deletedToo = false } = {},
): Promise<PlacedSection> {
  const [section] = await orm
    .select({ id: sections.id, listId: sections.listId, name: sections.name, order: sections.order })
    .from(sections)
    .where(and(eq(sections.id, id), deletedToo ? undefined : isNull(sections.deletedAt)))
  if (!section || !listOf({ lists }, section.listId)) throw new NotFound(msg('refusals.section.notFound'))
  pickList(lists, section.listId, least)
  return section
}

export async function getSection(
  actor: Actor,
  id: string,
  least?: Role,
  options?: { deletedToo: boolean },
): Promise<PlacedSection> {
  return pickSection(actor.db.read, await listsOf(actor), id, least, options)
}

/** A page or a device may name a section that has gone since. What is typed there is added all the same. */
export async function withoutLostSection<Edit extends TodoEdit>(reader: Reader, edit: Edit): Promise<Edit> {
  const { listId, sectionId } = edit
  const isLost = listId && sectionId && !(await hasSection(reader, listId, sectionId))
  return isLost ? { ...edit, sectionId: null } : edit
}
