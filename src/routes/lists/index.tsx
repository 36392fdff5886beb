import { ListsPage } from '@views/lists/lists-page'
import { page } from '@/http/response/page'
import { loadTallies, loadViewer } from '@/lists/viewer'
import { route } from '@/http/routing/route'

export const GET = route({}, async (c, { actor }) => {
  const viewer = await loadViewer(actor)
  return page(c, { title: 'Lists', viewer }, <ListsPage viewer={viewer} tallies={await loadTallies(actor)} />)
})
