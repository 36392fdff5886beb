import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { Snooze, Snoozed } from '@/model/schemas/snooze'
import { snooze } from '@/notifications/snooze'

export const POST = route(
  {
    surface: 'api',
    summary: 'Be reminded of a todo again, after some minutes',
    params: ById,
    body: Snooze,
    returns: { 200: Snoozed },
  },
  async (c, { actor, params, body }) => {
    const until = await snooze(actor, params.id, body.minutes)
    return sendJson(c, { until: until.toISOString() })
  },
)
