import { sendPaged } from '@/api/paging'
import { apiList } from '@/api/serializers'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { createList } from '@/lists/edit'
import { listsOf } from '@/lists/queries'
import { ApiList, NewList, Paging } from '@/model/schemas/api'

export const GET = route(
  { surface: 'api', summary: 'List your lists', query: Paging, returns: { 200: ApiList.array() } },
  async (c, input) => sendPaged(c, (await listsOf(input.actor)).map(apiList), ({ id }) => id, input),
)

export const POST = route(
  { surface: 'api', summary: 'Create a list', body: NewList, returns: { 201: ApiList } },
  async (c, { actor, body }) => {
    const list = await createList(actor, body)
    c.header('Location', originOf(c) + href('/api/lists/:id', list))
    return sendJson(c, apiList(list), 201)
  },
)
