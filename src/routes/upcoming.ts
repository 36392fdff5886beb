import { showView, ViewQuery } from '@/http/show-view'
import { route } from '@/routing/route'

export const GET = route({ query: ViewQuery }, (c, { query }) => showView(c, { kind: 'upcoming' }, query))
