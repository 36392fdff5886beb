import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { WholeQuery } from '@/model/schemas/offline'
import { wholePage } from '@/offline/copy/whole'

export const GET = route(
  {
    surface: 'api',
    summary: 'For the service worker: some todos with their long notes',
    params: ById,
    query: WholeQuery,
    returns: { 200: 'application/json' },
  },
  async (c, { actor, params, query }) => sendJson(c, await wholePage(actor, params.id, query.ids)),
)
