import { route } from '@/http/routing/route'
import { showView, ViewQuery } from '@/pages/show-view'

export const GET = route({ query: ViewQuery }, (c, { query }) => showView(c, { kind: 'assigned' }, query))
