import { and, eq, ne } from 'drizzle-orm'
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

const othersInMyLists = statement((orm, tables) => {
  const { memberships, users } = tables
  return orm
    .select({ id: users.id, username: users.username, listId: memberships.listId })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(and(inMyLists(tables, memberships.listId), ne(memberships.userId, param('userId'))))
    .orderBy(users.usernameKey, memberships.listId)
})

/** The owner first. The caller has already found the list among the user's own. */
export async function membersOf(reader: Reader, listId: string): Promise<Member[]> {
  const members = await ofList(reader, { listId })
  return members.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role))
}

export async function getMembers(actor: Actor, listId: string): Promise<Member[]> {
  return membersOf(actor.db.read, (await getList(actor, listId)).id)
}

/** The user first. */
export async function peopleOf({ db, user }: Actor, lists: List[]): Promise<Person[]> {
  const shared = lists.filter((list) => list.members > 1).map(({ id }) => id)
  if (shared.length === 0) return []
  const people = new Map([[user.id, { id: user.id, username: user.username ?? '', listIds: shared }]])
  for (const { id, username, listId } of await othersInMyLists(db.read, { userId: user.id })) {
    const person = people.get(id) ?? { id, username: username ?? '', listIds: [] }
    person.listIds.push(listId)
    people.set(id, person)
  }
  return [...people.values()]
}
