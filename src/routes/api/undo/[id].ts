import { route } from '@/http/routing/route'
import { ById } from '@/model/schemas/fields'
import { undo } from '@/todos/undo'

export const POST = route(
  { surface: 'api', summary: 'Take back a bulk change', params: ById, stream: true, returns: { 204: null } },
  async (c, { actor, params }) => {
    await undo(actor, params.id)
    return c.body(null, 204)
  },
)
