import { streamJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { getList } from '@/lists/queries'
import { ById } from '@/model/schemas/fields'
import { copyAtOnce } from '@/offline/copy/at-once'

export const GET = route(
  {
    surface: 'api',
    summary: "For the service worker: a list's todos, to keep offline",
    params: ById,
    returns: { 200: 'application/json' },
  },
  async (c, { actor, params }) => streamJson(c, copyAtOnce(actor.db.read, await getList(actor, params.id))),
)
