import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { inEnglish } from '@/i18n/language'
import { ApiTestResult } from '@/model/schemas/channels'
import { ById } from '@/model/schemas/fields'
import { testChannel } from '@/notifications/channels/edit'

export const POST = route(
  {
    surface: 'api',
    summary: 'Send a test, and wait for its result',
    params: ById,
    returns: { 200: ApiTestResult },
  },
  async (c, { actor, params }) => {
    const { status, result } = await testChannel(actor, c.env.courier, params.id)
    return sendJson(c, { delivered: status === 'delivered', result: inEnglish(result) })
  },
)
