import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { ApiSearch } from '@/model/schemas/search'
import { restoreSearch } from '@/searches/edit'

export const POST = route(
  { surface: 'api', summary: 'Bring back a deleted search', params: ById, returns: { 200: ApiSearch } },
  async (c, { actor, params }) => sendJson(c, await restoreSearch(actor, params.id)),
)
