import { showView, ViewQuery } from '@/pages/show-view'
import { route } from '@/http/routing/route'

export const GET = route({ query: ViewQuery }, (c, { query }) => showView(c, { kind: 'today' }, query))
