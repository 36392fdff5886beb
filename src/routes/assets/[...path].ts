import * as z from 'zod'
import { route } from '@/http/routing/route'

export const GET = route(
  { access: 'anyone', params: z.object({ path: z.string().regex(/-[\da-f]{10}\./) }) },
  (c, { params }) => c.env.assets.send(c, params.path),
)
