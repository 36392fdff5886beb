import { and, eq, isNotNull, type SQL, sql } from 'drizzle-orm'
import { serverZone } from '@/accounts/identify'
import type { Orm, Reader, Tables, Transaction } from '@/db/database'
import { param, statement } from '@/db/statement'
import { addDays, twoDigits } from '@/model/dates/calendar'
import { instantAt, wallClock } from '@/model/dates/zones'
import { enqueue } from '../delivery/enqueue'

const timeZone = sql<string>`coalesce(users.time_zone, ${serverZone})`
const basis = sql<string>`cast(users.summary_hour as text) || ' ' || ${timeZone}`

/** The users whose summary is due, or has yet to be given its time. */
function selectWaiting(orm: Orm, { users, summaries }: Tables, condition?: SQL) {
  return orm
    .select({ userId: users.id, hour: users.summaryHour, timeZone, basis, planned: summaries })
    .from(users)
    .leftJoin(summaries, eq(summaries.userId, users.id))
    .where(
      and(
        sql`${users.id} in (select user_id from channels where state = 'on')`,
        sql`not ${users.disabled}`,
        isNotNull(users.summaryHour),
        sql`(${summaries.at} is null or ${summaries.at} <= ${param('now')} or ${summaries.basis} <> (${basis}))`,
        condition,
      ),
    )
}

const allWaiting = statement((orm, tables) => selectWaiting(orm, tables))
const oneWaiting = statement((orm, tables) =>
  selectWaiting(orm, tables, eq(tables.users.id, param('userId'))),
)

export async function summariesToSee(reader: Reader, now: Date): Promise<string[]> {
  return (await allWaiting(reader, { now: now.toISOString() })).map(({ userId }) => userId)
}

/** Queues today's summary if its time has come, and sets the time of the next. A day has one at most. */
export async function sendSummary(tx: Transaction, userId: string, now: Date): Promise<void> {
  const [user] = await oneWaiting(tx, { userId, now: now.toISOString() })
  if (!user) return
  const momentOn = (date: string): Date =>
    instantAt({ date, time: `${twoDigits(user.hour ?? 0)}:00` }, user.timeZone)
  const today = wallClock(now, user.timeZone).date
  let lastDate = user.planned?.lastDate ?? null

  if (user.planned?.basis === user.basis && momentOn(today) <= now) {
    await enqueue(tx, userId, { type: 'summary', date: today }, { at: momentOn(today), now })
    lastDate = today
  }
  let next = today
  while (momentOn(next) <= now || next <= (lastDate ?? '')) next = addDays(next, 1)

  const { summaries } = tx.tables
  const row = { userId, basis: user.basis, at: momentOn(next).toISOString(), lastDate }
  await tx.orm.insert(summaries).values(row).onConflictDoUpdate({ target: summaries.userId, set: row })
}
