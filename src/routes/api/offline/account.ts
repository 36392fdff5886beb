import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { AccountQuery } from '@/model/schemas/offline'
import { accountPage } from '@/offline/copy/account'

export const GET = route(
  {
    surface: 'api',
    summary: 'For the service worker: who you are, and the lists that have changed',
    query: AccountQuery,
    returns: { 200: 'application/json' },
  },
  async (c, { actor, query }) => sendJson(c, await accountPage(actor, query.digests)),
)
