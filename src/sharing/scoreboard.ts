import { and, count, eq, gte } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { membersOf } from '@/lists/members'
import { getList } from '@/lists/queries'
import type { Period, Score } from '@/model/account'
import { startOfWeek } from '@/model/dates/calendar'
import { instantAt } from '@/model/dates/zones'

/** Every member, best first. Todos in the trash still count, so that clearing a list wipes no points. */
export async function scoreboard(actor: Actor, listId: string, period: Period): Promise<Score[]> {
  const { db, user, today } = actor
  const list = await getList(actor, listId)
  const date = period === 'week' ? startOfWeek(today, user.weekStart) : `${today.slice(0, 8)}01`
  const since = instantAt({ date, time: '00:00' }, user.timeZone).toISOString()

  const { todos } = db.read.tables
  const counts = await db.read.orm
    .select({ userId: todos.completedBy, completed: count() })
    .from(todos)
    .where(and(eq(todos.listId, list.id), gte(todos.completedAt, since)))
    .groupBy(todos.completedBy)
  return (await membersOf(db.read, list.id))
    .map(({ userId, username }) => {
      const completed = counts.find((row) => row.userId === userId)?.completed ?? 0
      return { userId, username, completed }
    })
    .sort((a, b) => b.completed - a.completed || (a.username ?? '').localeCompare(b.username ?? '', 'en'))
}
