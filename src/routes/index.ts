import { davRoute } from '@/dav/route'
import { route } from '@/http/routing/route'
import { showView, ViewQuery } from '@/pages/show-view'

export const GET = route({ query: ViewQuery }, (c, { actor, query }) =>
  showView(c, { kind: 'list', listId: actor.user.inboxId, filter: query.filter }, query),
)

/** Calendar apps that are given only the host's name start here. */
export const PROPFIND = davRoute
