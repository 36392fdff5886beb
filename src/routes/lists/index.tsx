import { ListsPage } from '@views/lists/lists-page'
import * as z from 'zod'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadCounts } from '@/lists/counts'
import { loadViewer } from '@/lists/viewer'

export const GET = route(
  { query: z.object({ reorder: z.string().optional() }) },
  async (c, { actor, query }) => {
    const viewer = await loadViewer(actor)
    return page(
      c,
      { title: msg('titles.lists'), viewer },
      <ListsPage viewer={viewer} counts={await loadCounts(actor)} reordering={query.reorder !== undefined} />,
    )
  },
)
