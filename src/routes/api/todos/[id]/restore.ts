import { sendTodo, versionsAllowed } from '@/api/etags'
import { route } from '@/http/routing/route'
import { ApiTodo } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'
import { restoreTodo } from '@/todos/trash'

export const POST = route(
  {
    surface: 'api',
    summary: 'Bring a todo back from the trash',
    params: ById,
    conditional: true,
    returns: { 200: ApiTodo },
  },
  async (c, { actor, params }) =>
    sendTodo(c, (await restoreTodo(actor, params.id, versionsAllowed(c))).result),
)
