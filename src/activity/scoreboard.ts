import { and, count, eq, gte } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { membersOf } from '@/lists/members'
import { getList } from '@/lists/queries'
import { startOfWeek } from '@/model/dates/calendar'
import { instantAt } from '@/model/dates/zones'
import type { Period, Score } from '@/model/sharing'

/** Every member, best first. A point stays in the list where it was earned, also once its todo has expired. */
export async function scoreboard(actor: Actor, listId: string, period: Period): Promise<Score[]> {
  const { db, user, today } = actor
  const list = await getList(actor, listId)
  const date = period === 'week' ? startOfWeek(today, user.weekStart) : `${today.slice(0, 8)}01`
  const since = instantAt({ date, time: '00:00' }, user.timeZone).toISOString()

  const { completions } = db.read.tables
  const counts = await db.read.orm
    .select({ userId: completions.userId, completed: count() })
    .from(completions)
    .where(and(eq(completions.listId, list.id), gte(completions.completedAt, since)))
    .groupBy(completions.userId)
  return (await membersOf(db.read, list.id))
    .map(({ userId, username }) => {
      const completed = counts.find((row) => row.userId === userId)?.completed ?? 0
      return { userId, username, completed }
    })
    .sort((a, b) => b.completed - a.completed || (a.username ?? '').localeCompare(b.username ?? '', 'en'))
}
