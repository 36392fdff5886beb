import { and, eq, isNull, lte, or, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { param, statement } from '@/db/statement'
import type { Counts } from '@/model/counts'
import type { List } from '@/model/list'
import type { Viewer } from '@/model/viewer'
import { searchesOf } from '@/searches/queries'
import { withSections } from '@/sections/queries'
import { peopleOf } from './members'
import { listsOf } from './queries'

/** One row for each tag and each assignee, and one for all that is due by today. */
const tallied = statement((orm, { facets, lists, memberships }) => {
  const name = sql<string>`case when ${facets.kind} = 'due' then '' else ${facets.value} end`
  return orm
    .select({ kind: facets.kind, name, count: sql`sum(${facets.count})`.mapWith(Number) })
    .from(memberships)
    .innerJoin(lists, and(eq(lists.id, memberships.listId), isNull(lists.deletedAt)))
    .innerJoin(facets, eq(facets.listId, lists.id))
    .where(
      and(
        eq(memberships.userId, param('userId')),
        sql`${facets.kind} <> 'span'`,
        or(sql`${facets.kind} <> 'due'`, lte(facets.value, param('today'))),
      ),
    )
    .groupBy(facets.kind, name)
    .orderBy(facets.kind, name)
})

/** `lists` saves a query when a change has just read them. */
export async function loadViewer(actor: Actor, lists?: List[]): Promise<Viewer> {
  lists = await withSections(actor.db.read, actor.user.id, lists ?? (await listsOf(actor)))
  return {
    user: actor.user,
    now: actor.now,
    today: actor.today,
    lists,
    searches: await searchesOf(actor.db.read, actor.user.id),
    people: await peopleOf(actor, lists),
  }
}

export async function loadCounts({ db, user, today }: Actor): Promise<Counts> {
  const rows = await tallied(db.read, { userId: user.id, today })
  return {
    today: rows.find(({ kind }) => kind === 'due')?.count ?? 0,
    assigned: rows.find(({ kind, name }) => kind === 'assignee' && name === user.id)?.count ?? 0,
    tags: rows.filter(({ kind }) => kind === 'tag').map(({ name, count }) => ({ name, count })),
  }
}
