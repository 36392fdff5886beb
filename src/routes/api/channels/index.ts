import { apiChannel } from '@/api/channels'
import { sendPaged } from '@/api/paging'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { Paging } from '@/model/schemas/api'
import { ApiChannel, NewChannel } from '@/model/schemas/channels'
import { addChannel } from '@/notifications/channels/edit'
import { listChannels } from '@/notifications/channels/queries'

export const GET = route(
  { surface: 'api', summary: 'List your channels', query: Paging, returns: { 200: ApiChannel.array() } },
  async (c, input) => sendPaged(c, (await listChannels(input.actor)).map(apiChannel), ({ id }) => id, input),
)

export const POST = route(
  { surface: 'api', summary: 'Add a channel', body: NewChannel, returns: { 201: ApiChannel } },
  async (c, { actor, body }) => {
    const origin = originOf(c)
    const credentialId = c.get('identity')?.credentialId
    const channel = await addChannel(actor, c.env.courier, body, { origin, credentialId })
    const secret = 'secret' in channel.destination ? channel.destination.secret : undefined
    c.header('Location', origin + href('/api/channels/:id', { id: channel.id }))
    return sendJson(c, { ...apiChannel(channel), secret }, 201)
  },
)
