import { saveSettings } from '@/accounts/users'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiMe, MeChanges } from '@/model/schemas/api'

export const GET = route(
  { surface: 'api', summary: 'Get your account and settings', returns: { 200: ApiMe } },
  (c, { actor }) => sendJson(c, ApiMe.parse(actor.user)),
)

export const PATCH = route(
  { surface: 'api', summary: 'Change your settings', body: MeChanges, returns: { 200: ApiMe } },
  async (c, { actor, body }) => {
    await saveSettings(actor, body)
    return sendJson(c, ApiMe.parse({ ...actor.user, ...body }))
  },
)
