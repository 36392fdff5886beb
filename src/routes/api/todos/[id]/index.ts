import { sendTodo, versionsAllowed } from '@/api/etags'
import { route } from '@/http/routing/route'
import { ApiTodo, TodoChanges } from '@/model/schemas/api'
import { ById } from '@/model/schemas/fields'
import { editTodo } from '@/todos/edit'
import { getTodo } from '@/todos/find'
import { trashTodo } from '@/todos/trash'

export const GET = route(
  { surface: 'api', summary: 'Get a todo', params: ById, returns: { 200: ApiTodo } },
  async (c, { actor, params }) => sendTodo(c, await getTodo(actor, params.id)),
)

export const PATCH = route(
  {
    surface: 'api',
    summary: 'Change the fields sent. A stale If-Match gets 412',
    params: ById,
    conditional: true,
    body: TodoChanges,
    returns: { 200: ApiTodo },
  },
  async (c, { actor, params, body }) => {
    const { result } = await editTodo(actor, params.id, body, {
      versions: versionsAllowed(c),
      keepsStart: true,
    })
    return sendTodo(c, result)
  },
)

export const PUT = PATCH

export const DELETE = route(
  {
    surface: 'api',
    summary: 'Move a todo to the trash',
    params: ById,
    conditional: true,
    returns: { 204: null },
  },
  async (c, { actor, params }) => {
    await trashTodo(actor, params.id, versionsAllowed(c))
    return c.body(null, 204)
  },
)
