import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { copyOfList } from '@/offline/copy'

export const GET = route(
  {
    surface: 'api',
    summary: "For the service worker: a list's todos, to keep offline",
    params: ById,
    returns: { 200: 'application/json' },
  },
  async (c, { actor, params }) => sendJson(c, await copyOfList(actor, params.id)),
)
