import { apiChannel } from '@/api/channels'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiChannel, ChannelChanges } from '@/model/schemas/channels'
import { ById } from '@/model/schemas/fields'
import { removeChannel, switchChannelOn } from '@/notifications/channels/edit'
import { getChannel } from '@/notifications/channels/queries'

export const GET = route(
  { surface: 'api', summary: 'Get a channel', params: ById, returns: { 200: ApiChannel } },
  async (c, { actor, params }) =>
    sendJson(c, apiChannel(await getChannel(actor.db.read, actor.user.id, params.id))),
)

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Switch a channel on again',
    params: ById,
    body: ChannelChanges,
    returns: { 200: ApiChannel },
  },
  async (c, { actor, params }) => sendJson(c, apiChannel(await switchChannelOn(actor, params.id))),
)

export const DELETE = route(
  { surface: 'api', summary: 'Remove a channel', params: ById, returns: { 204: null } },
  async (c, { actor, params }) => {
    await removeChannel(actor, params.id)
    return c.body(null, 204)
  },
)
