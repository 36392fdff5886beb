import { and, desc, eq, isNull, lt, type SQL, sql } from 'drizzle-orm'
import { serverZone } from '@/accounts/identify'
import type { Orm, Reader, Tables, Transaction } from '@/db/database'
import { param, statement } from '@/db/statement'
import { later } from '@/model/dates/calendar'
import type { Todo } from '@/model/todo/todo'
import { todosWithIds } from '@/todos/find'
import { readEntries } from './entries'
import { tellOf } from './news'
import { planAlarms, todosThatRemind } from './plan'

// A follower is a member of a list who has a channel. Each reads the list's log from a cursor of their own.

interface Member {
  userId: string
  listId: string
}

type Cursor = Tables['logCursors']['$inferSelect']

const firstChannel = sql<string>`(
  select min(active_since) from channels where channels.user_id = users.id and channels.state = 'on')`

/** All that a member's alarms depend on, other than the todos. */
const basis = sql<string>`coalesce(users.time_zone, ${serverZone})
  || ' ' || coalesce(cast(users.reminder_minutes as text), 'never')
  || ' ' || case when memberships.muted then 'muted' else 'heard' end
  || ' ' || cast(memberships.joined_at as text) || ' ' || ${firstChannel}`

function selectFollowers(orm: Orm, { users, memberships, lists, logCursors }: Tables, condition?: SQL) {
  const { userId, listId, muted, joinedAt } = memberships
  const { timeZone, reminderMinutes } = users
  const settings = { muted, joinedAt, timeZone, reminderMinutes, firstChannel, basis }
  return orm
    .select({ userId, listId, ...settings, version: lists.version, cursor: logCursors })
    .from(memberships)
    .innerJoin(users, eq(users.id, userId))
    .innerJoin(lists, eq(lists.id, listId))
    .leftJoin(logCursors, and(eq(logCursors.userId, userId), eq(logCursors.listId, listId)))
    .where(
      and(
        sql`${userId} in (select user_id from channels where state = 'on')`,
        sql`not ${users.disabled}`,
        isNull(lists.deletedAt),
        condition,
      ),
    )
}

const behind = statement((orm, tables) => {
  const { version, plannedTo, basis: planned } = tables.logCursors
  const isBehind = sql`(${version} is null or ${version} < ${tables.lists.version}
    or ${plannedTo} is not null or ${planned} <> (${basis}))`
  return selectFollowers(orm, tables, isBehind)
})

const oneFollower = statement((orm, tables) => {
  const { userId, listId } = tables.memberships
  return selectFollowers(orm, tables, and(eq(userId, param('userId')), eq(listId, param('listId'))))
})

type Follower = Awaited<ReturnType<typeof oneFollower>>[number]

export const followersBehind = (reader: Reader): Promise<Member[]> => behind(reader)

/** Does a slice of a member's reading, and says whether there is more. */
export async function follow(tx: Transaction, { userId, listId }: Member, now: Date): Promise<boolean> {
  const [follower] = await oneFollower(tx, { userId, listId })
  if (!follower) return false
  const recipient = { ...follower, timeZone: follower.timeZone ?? serverZone }
  const cursor =
    follower.cursor?.basis === follower.basis ? follower.cursor : await restart(tx, follower, now)

  const { entries, version } = await readEntries(tx, listId, cursor.version, follower.version)
  const changedAt = new Map(entries.map(({ todoId, createdAt }) => [todoId, createdAt]))
  const changed = (await todosWithIds(tx, [...changedAt.keys()])).filter((todo) => todo.listId === listId)
  const start = startOf(follower, now)
  await planAlarms(tx, recipient, changed, ({ id }) => later(start, changedAt.get(id) ?? start), now)
  await tellOf(tx, { userId, listId, entries, todos: changed }, now)

  let plannedTo = cursor.plannedTo
  if (plannedTo !== null) {
    const { todos, next } = await todosThatRemind(tx, listId, plannedTo)
    // An imported todo may say that it was last changed long before it came here.
    const since = (todo: Todo): string => (todo.importId ? now.toISOString() : cursor.since)
    await planAlarms(tx, recipient, todos, since, now)
    plannedTo = next
  }
  await saveCursor(tx, { ...cursor, version, plannedTo })
  return plannedTo !== null || version < follower.version
}

/** Nothing from before they joined, or had a channel, is news to them. A joining time can be ahead of the clock. */
const startOf = ({ firstChannel, joinedAt }: Follower, now: Date): string =>
  later(firstChannel, new Date(Math.min(joinedAt, now.getTime())).toISOString())

/** For a new follower, or one whose settings have changed: all of their alarms are to be worked out. */
async function restart(tx: Transaction, follower: Follower, now: Date): Promise<Cursor> {
  const { userId, listId, cursor, basis } = follower
  const { changes } = tx.tables
  const start = startOf(follower, now)
  const [old] = await tx.orm
    .select({ version: changes.version })
    .from(changes)
    .where(and(eq(changes.listId, listId), lt(changes.createdAt, start)))
    .orderBy(desc(changes.version))
    .limit(1)
  const version = Math.max(cursor?.version ?? 0, old?.version ?? 0)
  return { userId, listId, basis, version, plannedTo: '', since: cursor ? now.toISOString() : start }
}

async function saveCursor({ orm, tables: { logCursors } }: Transaction, cursor: Cursor): Promise<void> {
  await orm
    .insert(logCursors)
    .values(cursor)
    .onConflictDoUpdate({ target: [logCursors.userId, logCursors.listId], set: cursor })
}
