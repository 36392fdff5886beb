import { apiList } from '@/api/serializers'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { editList, trashList } from '@/lists/edit'
import { getList } from '@/lists/queries'
import { ApiList, ListChanges } from '@/model/schemas/api'
import { ByListId } from '@/model/schemas/fields'

export const GET = route(
  { surface: 'api', summary: 'Get a list', params: ByListId, returns: { 200: ApiList } },
  async (c, { actor, params }) => sendJson(c, apiList(await getList(actor, params.id))),
)

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Rename a list, or set your own order, sort, layout and muting for it',
    params: ByListId,
    body: ListChanges,
    returns: { 200: ApiList },
  },
  async (c, { actor, params, body }) => sendJson(c, apiList(await editList(actor, params.id, body))),
)

export const DELETE = route(
  { surface: 'api', summary: 'Move a list to the trash', params: ByListId, returns: { 204: null } },
  async (c, { actor, params }) => {
    await trashList(actor, params.id)
    return c.body(null, 204)
  },
)
