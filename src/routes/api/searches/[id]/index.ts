import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { ApiSearch, SearchChanges } from '@/model/schemas/search'
import { deleteSearch, editSearch } from '@/searches/edit'
import { getSearch } from '@/searches/queries'

export const GET = route(
  { surface: 'api', summary: 'Get a saved search', params: ById, returns: { 200: ApiSearch } },
  async (c, { actor, params }) => sendJson(c, await getSearch(actor, params.id)),
)

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Rename a saved search, or replace its query',
    params: ById,
    body: SearchChanges,
    returns: { 200: ApiSearch },
  },
  async (c, { actor, params, body }) => sendJson(c, await editSearch(actor, params.id, body)),
)

export const DELETE = route(
  { surface: 'api', summary: 'Delete a saved search', params: ById, returns: { 204: null } },
  async (c, { actor, params }) => {
    await deleteSearch(actor, params.id)
    return c.body(null, 204)
  },
)
