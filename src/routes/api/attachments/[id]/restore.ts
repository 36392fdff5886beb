import { apiAttachment } from '@/api/attachments'
import { restoreAttachment } from '@/attachments/remove'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiAttachment } from '@/model/schemas/attachments'
import { ById } from '@/model/schemas/fields'

export const POST = route(
  {
    surface: 'api',
    summary: 'Bring back a file that was removed in the last day',
    params: ById,
    returns: { 200: ApiAttachment },
  },
  async (c, { actor, params }) => {
    const { result } = await restoreAttachment(actor, params.id)
    return sendJson(c, apiAttachment(c, result))
  },
)
