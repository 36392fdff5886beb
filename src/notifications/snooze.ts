import type { Actor } from '@/db/actor'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { DEFAULT_SNOOZE, snoozeKey } from '@/model/todo/alarms'
import { isOpen } from '@/model/todo/todo'
import { getTodo } from '@/todos/find'
import { SCHEDULE_LOCK } from './schedule/round'

/** Reminds this user again, in place of any earlier snooze, and says when. The todo stays as it is. */
export async function snooze(actor: Actor, todoId: string, minutes = DEFAULT_SNOOZE): Promise<Date> {
  const todo = await getTodo(actor, todoId)
  if (!isOpen(todo)) throw new Invalid({ minutes: msg('notified.nothingToSnooze') })
  const until = new Date(actor.now.getTime() + minutes * 60_000)
  const alarm = { todoId, userId: actor.user.id, key: snoozeKey(todo), at: until.toISOString(), rung: false }
  await actor.db.write(async (tx) => {
    const { alarms } = tx.tables
    await tx.lock(SCHEDULE_LOCK)
    await tx.orm
      .insert(alarms)
      .values(alarm)
      .onConflictDoUpdate({ target: [alarms.todoId, alarms.userId, alarms.key], set: alarm })
  })
  return until
}
