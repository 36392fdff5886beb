import type { Ctx } from '@/http/context'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import type { Page } from '@/model/view'
import { apiTodo } from './serializers'

type Self = (changes: { query: { after: string } }) => string

export function sendTodos(c: Ctx, { todos, next }: Page, self: Self): Response {
  const origin = originOf(c)
  if (next) linkToNext(c, next, self)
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
  if (after && start === 0) throw new Invalid({ after: msg('refusals.paging.gone') })
  const shown = items.slice(start, start + limit)
  const last = shown.at(-1)
  if (last && start + limit < items.length) linkToNext(c, idOf(last), self)
  return sendJson(c, shown)
}

export function linkToNext(c: Ctx, after: string, self: Self): void {
  c.header('Link', `<${originOf(c)}${self({ query: { after } })}>; rel="next"`)
}
