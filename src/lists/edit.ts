import { and, eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Tables, Transaction } from '@/db/database'
import { msg } from '@/i18n/message'
import { Conflict, Forbidden } from '@/model/errors'
import { newId } from '@/model/ids'
import { LIMITS } from '@/model/limits'
import type { List, ListLayout, Sort } from '@/model/list'
import { checkedName } from '@/model/todo/content'
import { checkedOrder, movedOnePlace } from '@/model/todo/order'
import { lockLists, pickList, trashedLists } from './queries'
import { updateList, updateUser } from './versions'

export interface ListEdit {
  name?: string
  /** These four are the member's own, so any member may set them. */
  sort?: Sort
  layout?: ListLayout
  muted?: boolean
  order?: number
}

export async function createList({ db, user, now }: Actor, wanted: ListEdit): Promise<List> {
  const name = checkedName(wanted.name ?? '')
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    await checkRoomForList(tx, user.id, lists)
    const order = wanted.order === undefined ? orderAfter(lists) : checkedOrder(wanted.order)
    return insertList(tx, user.id, { ...wanted, id: newId(), name, inbox: false, order }, now)
  })
}

/** Lists in the trash count, so that restoring one is never refused. */
export async function checkRoomForList(tx: Transaction, userId: string, lists: List[]): Promise<void> {
  if (lists.length + (await trashedLists(tx, userId)).length < LIMITS.lists) return
  throw new Conflict(msg('refusals.limit.lists', { count: LIMITS.lists }))
}

export async function insertList(
  tx: Transaction,
  userId: string,
  {
    id,
    name,
    inbox,
    order,
    sort = 'manual',
    layout = 'list',
    muted = false,
  }: Pick<List, 'id' | 'name' | 'inbox' | 'order'> & ListEdit,
  now: Date,
): Promise<List> {
  const list = { id, name, inbox, members: 1, open: 0, done: 0, past: 0, version: 1 }
  const membership = { role: 'owner', order, sort, layout, muted } as const
  await tx.orm.insert(tx.tables.lists).values({ ...list, createdAt: now.toISOString() })
  await tx.orm
    .insert(tx.tables.memberships)
    .values({ ...membership, userId, listId: id, joinedAt: now.getTime() })
  await updateUser(tx, userId)
  return { ...list, ...membership }
}

export const orderAfter = (lists: List[]): number =>
  Math.floor(lists.reduce((last, list) => Math.max(last, list.order), 0)) + 1

export function editList({ db, user }: Actor, id: string, edit: ListEdit): Promise<List> {
  const { name, sort, layout, muted, order } = edit
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    const list = pickList(lists, id)
    if (name !== undefined && name !== list.name) {
      await updateList(tx, ownList(lists, id, 'renamed').id, { name: checkedName(name) })
    }
    if (order !== undefined && order !== list.order) checkedOrder(order)
    if ([sort, layout, muted, order].some((choice) => choice !== undefined)) {
      await updateMembership(tx, user.id, list.id, { sort, layout, muted, order })
      await updateUser(tx, user.id)
    }
    return pickList(await lockLists(tx, user.id), id)
  })
}

export function moveList({ db, user }: Actor, id: string, direction: 'up' | 'down'): Promise<void> {
  return db.write(async (tx) => {
    const lists = (await lockLists(tx, user.id)).filter((list) => !list.inbox)
    const from = lists.indexOf(pickList(lists, id))
    for (const [index, list] of movedOnePlace(lists, from, direction).entries()) {
      if (list.order !== index + 1) await updateMembership(tx, user.id, list.id, { order: index + 1 })
    }
    await updateUser(tx, user.id)
  })
}

export function trashList({ db, user, now }: Actor, id: string): Promise<List> {
  return db.write(async (tx) => {
    const list = ownList(await lockLists(tx, user.id), id, 'deleted')
    await updateList(tx, list.id, { deletedAt: now.getTime() })
    return list
  })
}

export function restoreList({ db, user }: Actor, id: string): Promise<List> {
  return db.write(async (tx) => {
    const lists = await lockLists(tx, user.id)
    const list = pickList([...lists, ...(await trashedLists(tx, user.id))], id, 'owner')
    if (!lists.includes(list)) await updateList(tx, list.id, { deletedAt: null })
    return list
  })
}

export function ownList(lists: List[], id: string, treatment: 'renamed' | 'deleted' | 'shared'): List {
  const list = pickList(lists, id, 'owner')
  if (list.inbox) throw new Forbidden(msg(`refusals.inboxCannotBe.${treatment}`))
  return list
}

export async function updateMembership(
  tx: Transaction,
  userId: string,
  listId: string,
  changes: Partial<Tables['memberships']['$inferInsert']>,
): Promise<void> {
  const { memberships } = tx.tables
  await tx.orm
    .update(memberships)
    .set(changes)
    .where(and(eq(memberships.userId, userId), eq(memberships.listId, listId)))
}
