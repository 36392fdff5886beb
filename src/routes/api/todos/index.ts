import { addFromJson } from '@/api/add-todo'
import { sendTodos } from '@/api/paging'
import { route } from '@/http/routing/route'
import { ApiTodo, NewTodo, TodoCriteria } from '@/model/schemas/api'
import { Reference } from '@/model/schemas/fields'
import { collectTodos } from '@/todos/collection'

export const GET = route(
  {
    surface: 'api',
    summary: 'List todos, subtasks included',
    query: TodoCriteria.extend({ listId: Reference.optional() }),
    returns: { 200: ApiTodo.array() },
  },
  async (c, { actor, query, self }) => sendTodos(c, await collectTodos(actor, query), self),
)

export const POST = route(
  {
    surface: 'api',
    summary: 'Add a todo. An id that you already have returns that todo',
    body: NewTodo,
    returns: { 201: ApiTodo, 200: ApiTodo },
  },
  (c, { body }) => addFromJson(c, body),
)
