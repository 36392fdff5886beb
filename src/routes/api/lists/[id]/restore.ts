import { apiList } from '@/api/serializers'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { restoreList } from '@/lists/edit'
import { ApiList } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'

export const POST = route(
  { surface: 'api', summary: 'Bring a list back from the trash', params: ById, returns: { 200: ApiList } },
  async (c, { actor, params }) => sendJson(c, apiList(await restoreList(actor, params.id))),
)
