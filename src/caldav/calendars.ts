import { and, desc, eq, isNull, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import { languageFor } from '@/languages'
import { type List, nameOfList } from '@/model/list'

/** A list as one member's calendar apps see it. */
export interface Calendar extends Pick<List, 'id' | 'name' | 'inbox' | 'role' | 'version'> {
  /** The last part of its address, decoded. */
  path: string
  color: string | null
  order: number
  ownerId: string
  /** The log has every change to its todos after this version. */
  loggedAfter: number
}

const mine = statement((orm, { lists, memberships }) => {
  const { id, name, inbox, version, loggedAfter } = lists
  const { role, davPath: path, davColor: color, davOrder: order } = memberships
  const ownerId = sql<string>`(
    select owners.user_id from memberships owners where owners.list_id = lists.id and owners.role = 'owner')`
  return orm
    .select({ id, name, inbox, version, loggedAfter, role, path, color, order, ownerId })
    .from(memberships)
    .innerJoin(lists, eq(lists.id, memberships.listId))
    .where(and(eq(memberships.userId, param('userId')), isNull(lists.deletedAt)))
    .orderBy(desc(inbox), memberships.order, id)
})

/** In the sidebar's order, which is also theirs in an app until the app says otherwise. */
export async function calendarsOf({ db, user }: Actor, reader: Reader = db.read): Promise<Calendar[]> {
  const rows = await mine(reader, { userId: user.id })
  const chosen = new Set(rows.map(({ path }) => path))
  // While a list was in the trash, an app may have made another at its address.
  const freePath = (path: string): string => (chosen.has(path) ? freePath(`${path}-restored`) : path)
  const language = languageFor(user.language)
  return rows.map((row, index) => ({
    ...row,
    name: language.format(nameOfList(row)),
    path: row.path ?? freePath(row.id),
    order: row.order ?? index,
  }))
}
