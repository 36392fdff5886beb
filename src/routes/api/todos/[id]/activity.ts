import { activityOf } from '@/activity/todo-activity'
import { linkToNext } from '@/api/paging'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiActivity, Paging } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'
import { getTodo } from '@/todos/find'

export const GET = route(
  {
    surface: 'api',
    summary: 'List what happened to a todo, newest first',
    params: ById,
    query: Paging,
    returns: { 200: ApiActivity.array() },
  },
  async (c, { actor, params, query: { after, limit }, self }) => {
    const todo = await getTodo(actor, params.id)
    const { entries, next } = await activityOf(actor, todo, { after, size: limit })
    if (next) linkToNext(c, next, self)
    return sendJson(c, entries)
  },
)
