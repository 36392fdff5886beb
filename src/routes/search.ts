import * as z from 'zod'
import { route } from '@/http/routing/route'
import { showView, ViewQuery } from '@/pages/show-view'

export const GET = route({ query: ViewQuery.extend({ q: z.string().default('') }) }, (c, { query }) =>
  showView(c, { kind: 'search', q: query.q }, query),
)
