import { ListsPage } from '@views/lists/lists-page'
import { page } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadCounts, loadViewer } from '@/lists/viewer'

export const GET = route({}, async (c, { actor }) => {
  const viewer = await loadViewer(actor)
  return page(
    c,
    { title: msg('titles.lists'), viewer },
    <ListsPage viewer={viewer} counts={await loadCounts(actor)} />,
  )
})
