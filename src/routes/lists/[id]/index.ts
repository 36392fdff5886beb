import { route } from '@/http/routing/route'
import { ByListId } from '@/model/schemas/fields'
import { showView, ViewQuery } from '@/pages/show-view'

export const GET = route({ params: ByListId, query: ViewQuery }, (c, { params, query }) =>
  showView(c, { kind: 'list', listId: params.id, filter: query.filter }, query),
)
