import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { FillQuery } from '@/model/schemas/offline'
import { fillPage } from '@/offline/copy/fill'

export const GET = route(
  {
    surface: 'api',
    summary: "For the service worker: a page of a list's todos, to keep offline",
    params: ById,
    query: FillQuery,
    returns: { 200: 'application/json' },
  },
  async (c, { actor, params, query }) =>
    sendJson(c, await fillPage(actor, params.id, query.wants, query.rows)),
)
