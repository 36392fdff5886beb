import { route } from '@/http/routing/route'
import { upcomingAt } from '@/model/view-address'
import { showView, ViewQuery } from '@/pages/show-view'

export const GET = route({ query: ViewQuery.omit({ select: true }) }, (c, { query }) =>
  showView(c, upcomingAt(new URL(c.req.url).searchParams), query),
)
