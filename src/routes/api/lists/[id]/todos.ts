import { addFromJson } from '@/api/add-todo'
import { sendTodos } from '@/api/paging'
import { route } from '@/http/routing/route'
import { ApiTodo, NewTodo, TodoCriteria } from '@/model/schemas/api'
import { ByListId } from '@/model/schemas/fields'
import { collectTodos } from '@/todos/collection'
import { changeWholeList } from '@/todos/whole-list'

// Together with /api/todos/:id, this is the Todo-Backend protocol.

export const GET = route(
  {
    surface: 'api',
    summary: "List a list's todos",
    params: ByListId,
    query: TodoCriteria,
    returns: { 200: ApiTodo.array() },
  },
  async (c, { actor, params, query, self }) =>
    sendTodos(c, await collectTodos(actor, { ...query, listId: params.id }), self),
)

export const POST = route(
  {
    surface: 'api',
    summary: 'Add a todo to a list',
    params: ByListId,
    body: NewTodo,
    returns: { 201: ApiTodo, 200: ApiTodo },
  },
  (c, { params, body }) => addFromJson(c, { ...body, listId: params.id }),
)

export const DELETE = route(
  {
    surface: 'api',
    summary: "Move all of a list's todos to the trash",
    params: ByListId,
    stream: true,
    returns: { 204: null },
  },
  async (c, { actor, params }) => {
    await changeWholeList(actor, params.id, { action: 'delete', filter: 'all' })
    return c.body(null, 204)
  },
)
