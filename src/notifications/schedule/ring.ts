import { and, eq, lt, lte, type SQL } from 'drizzle-orm'
import type { Reader, Tables, Transaction } from '@/db/database'
import { limitParam, param, statement } from '@/db/statement'
import { daysAfter } from '@/model/dates/instants'
import type { Due } from '@/model/notification'
import { enqueue } from '../delivery/enqueue'

/** More than this many at once become one message. */
export const MOST_SENT_SINGLY = 3

const ALARMS_IN_A_WRITE = 100
/** Longer than any two zones are apart. */
const DAYS_KEPT = 2

const isDue = ({ alarms }: Tables): SQL | undefined =>
  and(eq(alarms.rung, false), lte(alarms.at, param('now')))

const usersDue = statement((orm, tables) =>
  orm
    .select({ userId: tables.alarms.userId })
    .from(tables.alarms)
    .where(isDue(tables))
    .orderBy(tables.alarms.at)
    .limit(limitParam('limit')),
)

const takeDue = statement((orm, tables) => {
  const { userId, todoId, key, at } = tables.alarms
  return orm
    .update(tables.alarms)
    .set({ rung: true })
    .where(and(eq(userId, param('userId')), isDue(tables)))
    .returning({ todoId, key, at })
})

export async function hasDueAlarms(reader: Reader, now: Date): Promise<boolean> {
  return (await usersDue(reader, { now: now.toISOString(), limit: 1 })).length > 0
}

/** Queues all that is due for the users who have waited longest. */
export async function ringAlarms(tx: Transaction, now: Date): Promise<void> {
  const first = await usersDue(tx, { now: now.toISOString(), limit: ALARMS_IN_A_WRITE })
  for (const userId of new Set(first.map((alarm) => alarm.userId))) {
    const due = worthSending(await takeDue(tx, { userId, now: now.toISOString() }), now)
    const messages = due.length > MOST_SENT_SINGLY ? [due] : due.map((one) => [one])
    for (const due of messages) {
      const at = new Date(due.at(-1)?.at ?? now)
      await enqueue(tx, userId, { type: 'reminders', due }, { at, now })
    }
  }
  const { alarms } = tx.tables
  const isOld = lt(alarms.at, daysAfter(now, -DAYS_KEPT).toISOString())
  await tx.orm.delete(alarms).where(and(eq(alarms.rung, true), isOld))
}

/** Each todo's latest, if that is under a day old. The oldest comes first. */
function worthSending(due: Due[], now: Date): Due[] {
  const dayAgo = daysAfter(now, -1).toISOString()
  const byTime = (a: Due, b: Due): number => Date.parse(a.at) - Date.parse(b.at)
  const recent = due.filter(({ at }) => at > dayAgo).sort(byTime)
  return [...new Map(recent.map((one) => [one.todoId, one])).values()].sort(byTime)
}
