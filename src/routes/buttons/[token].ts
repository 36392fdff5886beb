import * as z from 'zod'
import { route } from '@/http/routing/route'
import { pressButton } from '@/notifications/buttons'

export const POST = route(
  { access: 'anyone', params: z.object({ token: z.string() }) },
  async (c, { params }) => {
    await pressButton(c.env.db, params.token, c.env.clock())
    return c.body(null, 204)
  },
)
