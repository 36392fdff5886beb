import type { output } from 'zod'
import { type Ctx, header } from '@/http/context'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { href } from '@/http/routing/href'
import type { Update } from '@/live/updates'
import { Invalid } from '@/model/errors'
import type { List } from '@/model/list'
import type { ApiEvent, ApiList, ApiTodo } from '@/model/schemas/api'
import type { Todo } from '@/model/todo/todo'
import type { Page } from '@/model/view'

// How the model looks to programs.

export function apiTodo(todo: Todo, origin: string): output<typeof ApiTodo> {
  const { id, listId, parentId, title, notes, completedAt, dueDate, dueTime, repeat, repeatFrom } = todo
  const { priority, tags, assigneeId, order, version, createdAt, updatedAt } = todo
  const url = origin + href('/api/todos/:id', { id })
  const completed = completedAt !== null
  // biome-ignore format: the fields stand as they do in the docs
  return {
    id, url, listId, parentId, title, notes, completed, completedAt, dueDate, dueTime, repeat, repeatFrom,
    priority, tags, assigneeId, order, version, createdAt, updatedAt,
  }
}

export const apiList = ({
  id,
  name,
  role,
  inbox,
  order,
  sort,
  open,
  done,
  version,
}: List): output<typeof ApiList> => ({
  ...{ id, name, role, inbox, order, sort, version },
  active: open,
  completed: done,
})

export function sendTodo(c: Ctx, todo: Todo, status: 200 | 201 = 200): Response {
  const json = apiTodo(todo, originOf(c))
  c.env.outgoing.setHeader('ETag', `"${todo.version}"`)
  if (status === 201) c.env.outgoing.setHeader('Location', json.url)
  return sendJson(c, json, status)
}

type Self = (changes: { query: { after: string } }) => string

export function sendTodos(c: Ctx, { todos, next }: Page, self: Self): Response {
  const origin = originOf(c)
  if (next) c.header('Link', `<${origin}${self({ query: { after: next } })}>; rel="next"`)
  return sendJson(
    c,
    todos.map((todo) => apiTodo(todo, origin)),
  )
}

/** Pages a collection that is small enough to have been read whole. */
export function sendPaged<Item>(
  c: Ctx,
  items: Item[],
  idOf: (item: Item) => string,
  { query: { after, limit }, self }: { query: { after?: string; limit: number }; self: Self },
): Response {
  const start = after ? items.findIndex((item) => idOf(item) === after) + 1 : 0
  if (after && start === 0)
    throw new Invalid({ after: 'That page no longer exists. Start again from the first.' })
  const shown = items.slice(start, start + limit)
  const last = shown.at(-1)
  if (last && start + limit < items.length)
    c.header('Link', `<${originOf(c)}${self({ query: { after: idOf(last) } })}>; rel="next"`)
  return sendJson(c, shown)
}

/** The versions that `If-Match` allows, or undefined for any. A proxy that compresses makes an ETag weak. */
export function versionsAllowed(c: Ctx): number[] | undefined {
  const given = header(c, 'if-match')?.trim()
  if (given === undefined || given === '*') return undefined
  return given.split(',').map((tag) => Number(tag.trim().replace(/^W\/|"/g, '')))
}

export function apiEvents(update: Update, origin: string): output<typeof ApiEvent>[] {
  if (update.kind === 'stale')
    return [{ type: update.listId ? 'list' : 'reset', listId: update.listId, todo: null }]
  return update.todos.map(({ id, from, todo }) => {
    if (!todo) return { type: 'deleted', listId: from, todo: { id } }
    const type = from ? 'updated' : 'created'
    return {
      type: todo.deletedAt === null ? type : 'deleted',
      listId: todo.listId,
      todo: apiTodo(todo, origin),
    }
  })
}
