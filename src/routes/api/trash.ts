import { route } from '@/http/routing/route'
import { emptyTrash } from '@/todos/destroy'

export const DELETE = route(
  { surface: 'api', summary: 'Empty the trash for good', stream: true, returns: { 204: null } },
  async (c, { actor }) => {
    await emptyTrash(actor)
    return c.body(null, 204)
  },
)
