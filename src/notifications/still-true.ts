import { and, eq, isNull } from 'drizzle-orm'
import { serverZone } from '@/accounts/identify'
import type { Reader } from '@/db/database'
import { param, statement } from '@/db/statement'
import type { Due } from '@/model/notification'
import { alarmsOf, type Recipient, snoozeKey } from '@/model/todo/alarms'
import { isOpen, type Todo } from '@/model/todo/todo'
import { todosWithIds } from '@/todos/find'

// A notification may wait hours for its channel, so all that it says is looked up again just before it is sent.

const membership = statement((orm, { memberships, lists, users }) => {
  const { userId, listId, muted } = memberships
  return orm
    .select({ userId, muted, timeZone: users.timeZone, reminderMinutes: users.reminderMinutes })
    .from(memberships)
    .innerJoin(lists, and(eq(lists.id, listId), isNull(lists.deletedAt)))
    .innerJoin(users, and(eq(users.id, userId), eq(users.disabled, false)))
    .where(and(eq(userId, param('userId')), eq(listId, param('listId'))))
})

/** Those of these todos that the user may see, in the trash or not, by id. */
export async function stillVisible(
  reader: Reader,
  userId: string,
  todoIds: string[],
): Promise<Map<string, { todo: Todo; recipient: Recipient }>> {
  const todos = await todosWithIds(reader, todoIds)
  const recipients = new Map<string, Recipient>()
  for (const listId of new Set(todos.map((todo) => todo.listId))) {
    const [member] = await membership(reader, { userId, listId })
    if (member) recipients.set(listId, { ...member, timeZone: member.timeZone ?? serverZone })
  }
  return new Map(
    todos.flatMap((todo) => {
      const recipient = recipients.get(todo.listId)
      return recipient ? [[todo.id, { todo, recipient }]] : []
    }),
  )
}

/** The reminders whose todos are still open, still due then, and still the user's. */
export async function stillDue(
  reader: Reader,
  userId: string,
  due: Due[],
): Promise<{ todo: Todo; at: string }[]> {
  const todoIds = due.map(({ todoId }) => todoId)
  const visible = await stillVisible(reader, userId, todoIds)
  return due.flatMap(({ todoId, key, at }) => {
    const found = visible.get(todoId)
    if (!found || !isOpen(found.todo)) return []
    const { todo, recipient } = found
    const stands = key === snoozeKey(todo) || alarmsOf(todo, recipient).some((alarm) => alarm.key === key)
    return stands ? [{ todo, at }] : []
  })
}
