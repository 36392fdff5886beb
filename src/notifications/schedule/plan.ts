import { and, eq, gt, inArray, sql } from 'drizzle-orm'
import type { Reader, Tables, Transaction } from '@/db/database'
import { inChunks, inserter } from '@/db/insert'
import { param, statement } from '@/db/statement'
import { later } from '@/model/dates/calendar'
import { alarmsOf, type Recipient, snoozeKey } from '@/model/todo/alarms'
import { isOpen, type Todo } from '@/model/todo/todo'
import { selectTodos, toTodo } from '@/todos/rows'

type Stored = Tables['alarms']['$inferSelect']

const SLICE = 200

const reminding = statement((orm, tables) => {
  const { id, listId } = tables.todos
  const reminds = sql`deleted_at is null and done = 0 and (due_time is not null or reminders is not null)`
  return selectTodos(orm, tables)
    .where(and(eq(listId, param('listId')), gt(id, param('after')), reminds))
    .orderBy(id)
    .limit(SLICE)
})

const insertAlarms = inserter('alarms')

const deleteAlarm = statement((orm, { alarms }) =>
  orm
    .delete(alarms)
    .where(
      and(
        eq(alarms.todoId, param('todoId')),
        eq(alarms.userId, param('userId')),
        eq(alarms.key, param('key')),
      ),
    ),
)

export async function todosThatRemind(
  reader: Reader,
  listId: string,
  after: string,
): Promise<{ todos: Todo[]; next: string | null }> {
  const todos = (await reminding(reader, { listId, after })).map(toTodo)
  return { todos, next: todos[SLICE - 1]?.id ?? null }
}

/**
 * Makes a user's stored alarms agree with these todos. A new one must be later than `since` and than the todo's last
 * change. One that is already waiting only moves, so it rings now if a change of zone has skipped its time.
 */
export async function planAlarms(
  tx: Transaction,
  recipient: Recipient,
  todos: Todo[],
  since: (todo: Todo) => string,
  now: Date,
): Promise<void> {
  const { userId } = recipient
  const stored = await storedAlarms(tx, userId, todos)
  const added: Stored[] = []
  for (const todo of todos) {
    const known = stored.get(todo.id) ?? []
    const wanted = new Map(alarmsOf(todo, recipient).map(({ key, at }) => [key, at]))
    for (const alarm of known) {
      const isSnooze = alarm.key === snoozeKey(todo) && isOpen(todo)
      if (!alarm.rung && !isSnooze && wanted.get(alarm.key) !== alarm.at) await deleteAlarm(tx, alarm)
    }
    for (const [key, at] of wanted) {
      const old = known.find((alarm) => alarm.key === key)
      const isToSet = old ? !old.rung && old.at !== at : at > later(since(todo), todo.updatedAt)
      const ringsAt = old ? later(at, now.toISOString()) : at
      if (isToSet) added.push({ todoId: todo.id, userId, key, at: ringsAt, rung: false })
    }
  }
  await insertAlarms(tx, added)
}

async function storedAlarms(
  { orm, tables: { alarms } }: Reader,
  userId: string,
  todos: Todo[],
): Promise<Map<string, Stored[]>> {
  const byTodo = new Map<string, Stored[]>(todos.map(({ id }) => [id, []]))
  for (const ids of inChunks([...byTodo.keys()])) {
    // With the user inside an expression, the database goes by the todos, and not through all of the user's alarms.
    const theirs = and(inArray(alarms.todoId, ids), sql`${alarms.userId} || '' = ${userId}`)
    for (const alarm of await orm.select().from(alarms).where(theirs)) byTodo.get(alarm.todoId)?.push(alarm)
  }
  return byTodo
}
