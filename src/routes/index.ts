import { showView, ViewQuery } from '@/http/show-view'
import { route } from '@/routing/route'

export const GET = route({ query: ViewQuery }, (c, { actor, query }) =>
  showView(c, { kind: 'list', listId: actor.user.inboxId, filter: query.filter }, query),
)
