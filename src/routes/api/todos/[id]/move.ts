import { sendTodo, versionsAllowed } from '@/api/etags'
import { route } from '@/http/routing/route'
import { ApiTodo } from '@/model/schemas/api'
import { ById, StrictMove } from '@/model/schemas/fields'
import { reorderTodo } from '@/todos/reorder'

export const POST = route(
  {
    surface: 'api',
    summary: 'Move a todo up, down or beside another',
    params: ById,
    conditional: true,
    body: StrictMove,
    returns: { 200: ApiTodo },
  },
  async (c, { actor, params, body }) =>
    sendTodo(c, (await reorderTodo(actor, params.id, body, versionsAllowed(c))).result),
)
