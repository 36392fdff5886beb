import { route } from '@/http/routing/route'
import { PushRenewal } from '@/model/schemas/channels'
import { renewSubscription } from '@/notifications/push/renew'

export const POST = route(
  {
    surface: 'api',
    summary: 'Replace the subscription of a push channel',
    body: PushRenewal,
    returns: { 204: null },
  },
  async (c, { actor, body }) => {
    const credentialId = c.get('identity')?.credentialId ?? null
    await renewSubscription(actor, await c.env.courier.context(), { ...body, credentialId })
    return c.body(null, 204)
  },
)
