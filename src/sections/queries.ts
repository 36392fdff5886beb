import { and, eq, isNull } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import type { List, Section } from '@/model/list'

export type StoredSection = Omit<Section, 'folded'>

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
