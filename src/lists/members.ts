import { eq } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import { type List, type Member, ROLES } from '@/model/list'
import type { Person } from '@/model/user'
import { getList, inMyLists } from './queries'

const ofList = statement((orm, { memberships, users }) =>
  orm
    .select({ userId: users.id, username: users.username, role: memberships.role })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(eq(memberships.listId, param('listId')))
    .orderBy(users.usernameKey),
)

const ofMyLists = statement((orm, tables) =>
  orm
    .selectDistinct({ id: tables.users.id, username: tables.users.username })
    .from(tables.memberships)
    .innerJoin(tables.users, eq(tables.users.id, tables.memberships.userId))
    .where(inMyLists(tables, tables.memberships.listId)),
)

/** The owner first. The caller has already found the list among the user's own. */
export async function membersOf(reader: Reader, listId: string): Promise<Member[]> {
  const members = await ofList(reader, { listId })
  return members.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role))
}

export async function getMembers(actor: Actor, listId: string): Promise<Member[]> {
  return membersOf(actor.db.read, (await getList(actor, listId)).id)
}

export async function peopleOf({ db, user }: Actor, lists: List[]): Promise<Person[]> {
  if (lists.every((list) => list.members === 1)) return []
  const people = await ofMyLists(db.read, { userId: user.id })
  return people.map(({ id, username }) => ({ id, username: username ?? '' }))
}
