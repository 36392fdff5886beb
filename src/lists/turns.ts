import { eq } from 'drizzle-orm'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import { canEdit } from '@/model/list'

// Members take turns in the order that they joined.

const inJoiningOrder = statement((orm, { memberships, users }) => {
  const { userId, role, joinedAt } = memberships
  return orm
    .select({ userId, role, joinedAt, disabled: users.disabled })
    .from(memberships)
    .innerJoin(users, eq(users.id, userId))
    .where(eq(memberships.listId, param('listId')))
    .orderBy(joinedAt, eq(role, 'editor'), eq(role, 'viewer'), userId)
})

/** Whose turn follows this member's. Those who could not complete the todo are skipped. */
export async function nextInTurn(reader: Reader, listId: string, userId: string): Promise<string | null> {
  const members = await inJoiningOrder(reader, { listId })
  const next = members.findIndex((member) => member.userId === userId) + 1
  const waiting = [...members.slice(next), ...members.slice(0, next)]
  return waiting.find((member) => canEdit(member) && !member.disabled)?.userId ?? null
}

/** Later than every other member's, even if the clock has been set back. */
export async function joiningTime(reader: Reader, listId: string, now: Date): Promise<number> {
  const last = (await inJoiningOrder(reader, { listId })).at(-1)
  return Math.max(now.getTime(), (last?.joinedAt ?? 0) + 1)
}
