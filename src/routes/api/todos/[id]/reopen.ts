import { sendTodo, versionsAllowed } from '@/api/serializers'
import { ApiTodo } from '@/model/api-schemas'
import { ById } from '@/model/schemas'
import { route } from '@/http/routing/route'
import { reopenTodo } from '@/todos/complete'

export const POST = route(
  { summary: 'Reopen a todo', params: ById, conditional: true, returns: { 200: ApiTodo } },
  async (c, { actor, params }) =>
    sendTodo(c, (await reopenTodo(actor, params.id, versionsAllowed(c))).result),
)
