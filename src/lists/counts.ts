import { and, countDistinct, eq, inArray, lte, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Orm, Reader, Tables } from '@/db/database'
import { param, statement } from '@/db/statement'
import type { MovedFacets } from '@/model/change-event'
import { type CountChanges, type Counts, SIDEBAR_TAGS, type TagCount } from '@/model/counts'
import { inMyLists } from './queries'

// The sidebar's counts. A change reads only those that it moved, so it costs no more with thousands of tags.

type Kind = Tables['facets']['$inferSelect']['kind']

function myFacets(tables: Tables, kind: Kind, which?: SQL): SQL | undefined {
  return and(inMyLists(tables, tables.facets.listId), eq(tables.facets.kind, kind), which)
}

const total = ({ facets }: Tables): SQL<number> => sql`coalesce(sum(${facets.count}), 0)`.mapWith(Number)

function selectTotal(orm: Orm, tables: Tables, kind: Kind, which: SQL) {
  return orm
    .select({ count: total(tables) })
    .from(tables.facets)
    .where(myFacets(tables, kind, which))
}

const dueBy = statement((orm, tables) =>
  selectTotal(orm, tables, 'due', lte(tables.facets.value, param('today'))),
)

const assignedTo = statement((orm, tables) =>
  selectTotal(orm, tables, 'assignee', eq(tables.facets.value, param('userId'))),
)

const tagsAndAssignees = statement((orm, tables) => {
  const { listId, kind, value } = tables.facets
  return orm
    .select({ kind, name: value, count: total(tables) })
    .from(tables.facets)
    .where(and(inMyLists(tables, listId), sql`${kind} in ('assignee', 'tag')`))
    .groupBy(kind, value)
    .orderBy(kind, value)
})

const firstTagNames = statement((orm, tables) =>
  orm
    .selectDistinct({ name: tables.facets.value })
    .from(tables.facets)
    .where(myFacets(tables, 'tag'))
    .orderBy(tables.facets.value)
    .limit(SIDEBAR_TAGS + 1),
)

const distinctTags = statement((orm, tables) =>
  orm
    .select({ count: countDistinct(tables.facets.value) })
    .from(tables.facets)
    .where(myFacets(tables, 'tag')),
)

export async function loadCounts({ db, user, today }: Actor): Promise<Counts> {
  const [due] = await dueBy(db.read, { userId: user.id, today })
  const rows = await tagsAndAssignees(db.read, { userId: user.id })
  return {
    today: due?.count ?? 0,
    assigned: rows.find(({ kind, name }) => kind === 'assignee' && name === user.id)?.count ?? 0,
    tags: rows.filter(({ kind }) => kind === 'tag').map(({ name, count }) => ({ name, count })),
  }
}

export async function loadCountChanges(actor: Actor, moved: MovedFacets | null): Promise<CountChanges> {
  if (!moved) return {}
  const { db, user, today } = actor
  const [due] = moved.due ? await dueBy(db.read, { userId: user.id, today }) : []
  const [assigned] = moved.assignee ? await assignedTo(db.read, { userId: user.id }) : []
  return { today: due?.count, assigned: assigned?.count, ...(await tagChanges(actor, moved)) }
}

async function tagChanges(
  { db, user }: Actor,
  { tags, hasTagComeOrGone }: MovedFacets,
): Promise<CountChanges> {
  if (tags && !hasTagComeOrGone) return { tags: await tagCounts(db.read, user.id, tags) }
  const names = (await firstTagNames(db.read, { userId: user.id })).map(({ name }) => name)
  const firstFolded = names[SIDEBAR_TAGS]
  if (firstFolded && tags?.every((tag) => sortsAfter(tag, firstFolded))) return {}
  return { firstTags: await tagCounts(db.read, user.id, names) }
}

/** The databases compare bytes, which JavaScript's `>` does not. */
const sortsAfter = (a: string, b: string): boolean => Buffer.compare(Buffer.from(a), Buffer.from(b)) > 0

/** Those of these tags that are on an open todo in the user's lists. */
export async function tagCounts(
  { orm, tables }: Reader,
  userId: string,
  names: string[],
): Promise<TagCount[]> {
  if (names.length === 0) return []
  const { facets } = tables
  return orm
    .select({ name: facets.value, count: total(tables) })
    .from(facets)
    .where(myFacets(tables, 'tag', inArray(facets.value, names)))
    .groupBy(facets.value)
    .orderBy(facets.value)
    .prepare()
    .execute({ userId })
}

export async function countTags(reader: Reader, userId: string): Promise<number> {
  const [tags] = await distinctTags(reader, { userId })
  return tags?.count ?? 0
}
