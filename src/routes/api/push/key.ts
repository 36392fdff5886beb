import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiPushKey } from '@/model/schemas/channels'

export const POST = route(
  {
    surface: 'api',
    summary: 'Get the key to subscribe to Web Push with, making it if need be',
    returns: { 200: ApiPushKey },
  },
  async (c) => {
    const { vapidKeys } = await import('@/notifications/push/vapid')
    const { publicKey } = await vapidKeys(c.env.db)
    return sendJson(c, { publicKey })
  },
)
