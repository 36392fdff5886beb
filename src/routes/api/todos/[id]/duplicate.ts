import { sendTodo } from '@/api/etags'
import { route } from '@/http/routing/route'
import { ApiTodo } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'
import { duplicateTodo } from '@/todos/duplicate'

export const POST = route(
  {
    surface: 'api',
    summary: 'Copy a todo with its subtasks, all reopened',
    params: ById,
    returns: { 201: ApiTodo },
  },
  async (c, { actor, params }) => {
    const { result } = await duplicateTodo(actor, params.id)
    return sendTodo(c, result, 201)
  },
)
