import { restoreComment } from '@/comments/edit'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiComment } from '@/model/schemas/comments'
import { ById } from '@/model/schemas/fields'

export const POST = route(
  {
    surface: 'api',
    summary: 'Bring back a comment that you deleted within the last day',
    params: ById,
    returns: { 200: ApiComment },
  },
  async (c, { actor, params }) => {
    const { result } = await restoreComment(actor, params.id)
    return sendJson(c, result.comment)
  },
)
