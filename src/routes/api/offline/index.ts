import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { loadViewer } from '@/lists/viewer'

export const GET = route(
  {
    surface: 'api',
    summary: "For the service worker: who you are, and your lists' versions",
    returns: { 200: 'application/json' },
  },
  async (c, { actor }) => {
    const { user, lists, people, searches } = await loadViewer(actor)
    return sendJson(c, { user, lists, people, searches })
  },
)
