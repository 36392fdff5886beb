import * as z from 'zod'
import { showView, ViewQuery } from '@/http/show-view'
import { route } from '@/routing/route'

export const GET = route({ query: ViewQuery.extend({ q: z.string().default('') }) }, (c, { query }) =>
  showView(c, { kind: 'search', q: query.q }, query),
)
