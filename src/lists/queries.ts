import { and, type Column, eq, isNotNull, isNull, type SQL, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Orm, Reader, Tables, Transaction } from '@/db/database'
import { param, statement } from '@/db/statement'
import { msg } from '@/i18n/message'
import { Forbidden, NotFound } from '@/model/errors'
import { inSidebarOrder, type List, type Role } from '@/model/list'

function selectLists(orm: Orm, { lists, memberships }: Tables, deleted: SQL) {
  const { id, name, inbox, members, open, done, past, version } = lists
  const { role, order, sort, layout, muted } = memberships
  return orm
    .select({ id, name, inbox, role, order, sort, layout, muted, members, open, done, past, version })
    .from(memberships)
    .innerJoin(lists, eq(lists.id, memberships.listId))
    .where(and(eq(memberships.userId, param('userId')), deleted))
    .orderBy(lists.id)
}

const mine = statement((orm, tables) => selectLists(orm, tables, isNull(tables.lists.deletedAt)))
const mineLocked = statement((orm, tables, reader) =>
  reader.locking(selectLists(orm, tables, isNull(tables.lists.deletedAt))),
)
const trashed = statement((orm, tables) => selectLists(orm, tables, isNotNull(tables.lists.deletedAt)))

export async function listsOf({ db, user }: Actor): Promise<List[]> {
  return (await mine(db.read, { userId: user.id })).sort(inSidebarOrder)
}

/** Every write starts here. Taking the locks in the order of their ids is what rules out deadlocks. */
export async function lockLists(tx: Transaction, userId: string): Promise<List[]> {
  return (await mineLocked(tx, { userId })).sort(inSidebarOrder)
}

/** Locks any list, for work that no member is asking for, or that reaches into the trash. */
export async function lockList(
  tx: Transaction,
  listId: string,
): Promise<
  (Pick<List, 'id' | 'open' | 'done' | 'past' | 'version'> & { deletedAt: number | null }) | undefined
> {
  const { id, open, done, past, version, deletedAt } = tx.tables.lists
  const [list] = await tx.locking(
    tx.orm.select({ id, open, done, past, version, deletedAt }).from(tx.tables.lists).where(eq(id, listId)),
  )
  return list
}

export async function trashedLists(reader: Reader, userId: string): Promise<List[]> {
  return (await trashed(reader, { userId })).filter((list) => list.role === 'owner')
}

export async function getList(actor: Actor, id: string, least?: Role): Promise<List> {
  return pickList(await listsOf(actor), id, least)
}

/** Finds one of a user's lists, in which they must have at least the given role. */
export function pickList(lists: List[], id: string, least: Role = 'viewer'): List {
  const list = lists.find((list) => (id === 'inbox' ? list.inbox : list.id === id))
  if (!list) throw new NotFound(msg('refusals.list.notFound'))
  if (least !== 'viewer' && list.role === 'viewer') throw new Forbidden(msg('refusals.list.viewOnly'))
  if (least === 'owner' && list.role !== 'owner') throw new Forbidden(msg('refusals.list.ownerOnly'))
  return list
}

/** The condition that makes access part of a query. It needs the parameter `userId`. */
export function inMyLists({ lists, memberships }: Tables, listId: Column | SQL): SQL {
  return sql`${listId} in (
    select ${memberships.listId} from ${memberships} join ${lists} on ${lists.id} = ${memberships.listId}
    where ${memberships.userId} = ${param('userId')} and ${lists.deletedAt} is null)`
}

/** The same for one list, or for rows that another condition has already narrowed to a few. */
export function isMyList({ lists, memberships }: Tables, listId: Column | SQL): SQL {
  return sql`exists (
    select 1 from ${memberships} join ${lists} on ${lists.id} = ${memberships.listId}
    where ${memberships.userId} = ${param('userId')} and ${memberships.listId} = ${listId} and ${lists.deletedAt} is null)`
}
