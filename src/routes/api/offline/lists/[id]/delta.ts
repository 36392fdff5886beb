import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { DeltaQuery } from '@/model/schemas/offline'
import { deltaPage } from '@/offline/copy/delta'

export const GET = route(
  {
    surface: 'api',
    summary: "For the service worker: a page of a list's changes since a version, or null to start afresh",
    params: ById,
    query: DeltaQuery,
    returns: { 200: 'application/json' },
  },
  async (c, { actor, params, query }) => sendJson(c, await deltaPage(actor, params.id, query, query.rows)),
)
