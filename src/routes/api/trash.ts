import { route } from '@/http/routing/route'
import { emptyTrash } from '@/todos/trash'

export const DELETE = route(
  { surface: 'api', summary: 'Empty the trash for good', returns: { 204: null } },
  async (c, { actor }) => {
    await emptyTrash(actor)
    return c.body(null, 204)
  },
)
