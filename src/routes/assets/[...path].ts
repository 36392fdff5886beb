import * as z from 'zod'
import { sendAsset } from '@/http/response/asset'
import { route } from '@/http/routing/route'

export const GET = route(
  { access: 'anyone', params: z.object({ path: z.string().regex(/-[\da-f]{10}\./) }) },
  (c, { params }) => sendAsset(c, params.path),
)
