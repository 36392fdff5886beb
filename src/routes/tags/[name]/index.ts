import { route } from '@/http/routing/route'
import { ByTag } from '@/model/schemas/fields'
import { showView, ViewQuery } from '@/pages/show-view'

export const GET = route({ params: ByTag, query: ViewQuery }, (c, { params, query }) =>
  showView(c, { kind: 'tag', tag: params.name }, query),
)
