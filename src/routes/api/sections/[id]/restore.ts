import * as z from 'zod'
import { apiSection } from '@/api/serializers'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiSection } from '@/model/schemas/api'
import { ById, Id } from '@/model/schemas/fields'
import { restoreSection } from '@/sections/delete'
import { getSection } from '@/sections/queries'

const undo = Id.optional().meta({
  description: "The deletion's `Undo-Id` header, to put its todos back in it",
})

export const POST = route(
  {
    surface: 'api',
    summary: 'Bring back a deleted section',
    params: ById,
    query: z.object({ undo }),
    stream: true,
    returns: { 200: ApiSection },
  },
  async (c, { actor, params, query }) => {
    await restoreSection(actor, params.id, query.undo)
    return sendJson(c, apiSection(await getSection(actor, params.id, 'editor')))
  },
)
