import { showView, ViewQuery } from '@/pages/show-view'
import { ByListId } from '@/model/schemas/fields'
import { route } from '@/http/routing/route'

export const GET = route({ params: ByListId, query: ViewQuery }, (c, { params, query }) =>
  showView(c, { kind: 'list', listId: params.id, filter: query.filter }, query),
)
