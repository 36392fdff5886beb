import { apiList } from '@/api/serializers'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { ENGLISH } from '@/i18n/language'
import { ApiList } from '@/model/schemas/api'
import { ByListId } from '@/model/schemas/fields'
import { fillListCopy, startListCopy } from '@/todos/duplicate-list'

export const POST = route(
  {
    surface: 'api',
    summary: 'Make a private copy of a list, with its sections and its todos reopened',
    params: ByListId,
    stream: true,
    returns: { 201: ApiList },
  },
  async (c, { actor, params }) => {
    const list = await fillListCopy(actor, await startListCopy(actor, params.id, ENGLISH))
    c.header('Location', originOf(c) + href('/api/lists/:id', list))
    return sendJson(c, apiList(list), 201)
  },
)
