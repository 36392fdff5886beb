import { setImmediate as yieldToOthers } from 'node:timers/promises'
import { and, eq, inArray, isNotNull, isNull, sql } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { inChunks } from '@/db/insert'
import { EVENTS_END, eventsStart, writeEvents } from '@/ical/events'
import { languageFor } from '@/languages'
import { nameOfList } from '@/model/list'
import type { Todo } from '@/model/todo/todo'
import { selectTodos, toTodo } from '@/todos/rows'
import type { Feed } from './links'

const SLICE = 100

/** The feed's text, a slice of todos at a time. */
export async function* feedText(
  { actor, lists, only }: Feed,
  linkTo: (todo: Todo) => string,
): AsyncGenerator<string> {
  const { today, user } = actor
  yield eventsStart(only ? languageFor(user.language).format(nameOfList(only)) : 'Tickbox')
  for (const list of lists) {
    for await (const todos of datedTodos(actor, list.id)) {
      yield todos
        .map((todo) => writeEvents(todo, { today, timeZone: user.timeZone, url: linkTo(todo) }))
        .join('')
      await yieldToOthers()
    }
  }
  yield EVENTS_END
}

/** The ids are read first, so that a todo which is rescheduled meanwhile cannot come twice. */
async function* datedTodos({ db }: Actor, listId: string): AsyncGenerator<Todo[]> {
  const { orm, tables } = db.read
  const { todos } = tables
  const isOpen = and(eq(todos.listId, listId), sql`${todos.done} = 0`, isNull(todos.deletedAt))
  const found = await orm
    .select({ id: todos.id })
    .from(todos)
    .where(and(isOpen, isNotNull(todos.dueDate)))
    .orderBy(todos.dueKey, todos.order, todos.id)
  for (const slice of inChunks(found, SLICE)) {
    const ids = slice.map(({ id }) => id)
    const rows = await selectTodos(orm, tables).where(inArray(todos.id, ids)).orderBy(todos.id)
    yield rows.map(toTodo).filter((todo) => todo.listId === listId && !todo.completedAt && !todo.deletedAt)
  }
}
