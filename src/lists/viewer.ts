import { and, eq, lte, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { param, statement } from '@/db/statement'
import type { List } from '@/model/list'
import type { Tallies, Viewer } from '@/model/viewer'
import { peopleOf } from './members'
import { inMyLists, listsOf } from './queries'

const dueByToday = statement((orm, tables) => {
  const { listId, kind, value, count } = tables.facets
  return orm
    .select({ count: sql`coalesce(sum(${count}), 0)`.mapWith(Number) })
    .from(tables.facets)
    .where(and(inMyLists(tables, listId), eq(kind, 'due'), lte(value, param('today'))))
})

const tagsAndAssignees = statement((orm, tables) => {
  const { listId, kind, value, count } = tables.facets
  return orm
    .select({ kind, name: value, count: sql`sum(${count})`.mapWith(Number) })
    .from(tables.facets)
    .where(and(inMyLists(tables, listId), sql`${kind} in ('tag', 'assignee')`))
    .groupBy(kind, value)
    .orderBy(kind, value)
})

/** `lists` saves a query when a change has just read them. */
export async function loadViewer(actor: Actor, lists?: List[]): Promise<Viewer> {
  lists ??= await listsOf(actor)
  return { user: actor.user, today: actor.today, lists, people: await peopleOf(actor, lists) }
}

export async function loadTallies({ db, user, today }: Actor): Promise<Tallies> {
  const [due] = await dueByToday(db.read, { userId: user.id, today })
  const others = await tagsAndAssignees(db.read, { userId: user.id })
  return {
    today: due?.count ?? 0,
    assigned: others.find(({ kind, name }) => kind === 'assignee' && name === user.id)?.count ?? 0,
    tags: others.filter(({ kind }) => kind === 'tag').map(({ name, count }) => ({ name, count })),
  }
}
