import { sendTodo, versionsAllowed } from '@/api/etags'
import { route } from '@/http/routing/route'
import { ApiTodo } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'
import { reopenTodo } from '@/todos/complete'

export const POST = route(
  { surface: 'api', summary: 'Reopen a todo', params: ById, conditional: true, returns: { 200: ApiTodo } },
  async (c, { actor, params }) =>
    sendTodo(c, (await reopenTodo(actor, params.id, versionsAllowed(c))).result),
)
