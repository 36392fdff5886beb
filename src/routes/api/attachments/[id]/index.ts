import { sendAttachment } from '@/api/attachments'
import { getAttachment } from '@/attachments/find'
import { removeAttachment } from '@/attachments/remove'
import { route } from '@/http/routing/route'
import { IMAGE_TYPES } from '@/model/attachment'
import { ById } from '@/model/schemas/fields'

export const GET = route(
  {
    surface: 'api',
    summary: 'Get a file’s bytes',
    stream: true,
    params: ById,
    returns: { 200: ['application/octet-stream', ...IMAGE_TYPES] },
  },
  async (c, { actor, params }) => sendAttachment(c, await getAttachment(actor, params.id)),
)

export const DELETE = route(
  { surface: 'api', summary: 'Remove a file from its todo', params: ById, returns: { 204: null } },
  async (c, { actor, params }) => {
    await removeAttachment(actor, params.id)
    return c.body(null, 204)
  },
)
