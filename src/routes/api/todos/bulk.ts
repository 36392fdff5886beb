import * as z from 'zod'
import { apiTodo } from '@/api/serializers'
import { originOf } from '@/http/request/urls'
import { sendJson } from '@/http/response/send'
import { route } from '@/http/routing/route'
import { ApiTodo, DueDate, Tags } from '@/model/schemas/api'
import { Id, Reference, texts } from '@/model/schemas/fields'
import { changeMany } from '@/todos/bulk'

const ids = texts(Reference)

const Bulk = z.discriminatedUnion('action', [
  z.strictObject({ ids, action: z.enum(['complete', 'reopen', 'delete', 'restore']) }),
  z.strictObject({ ids, action: z.literal('reschedule'), dueDate: DueDate }),
  z.strictObject({ ids, action: z.literal('move'), listId: Reference }),
  z.strictObject({ ids, action: z.literal('section'), sectionId: Reference.nullable() }),
  z.strictObject({ ids, action: z.literal('tag'), tags: Tags }),
])

const Done = z.object({ todos: ApiTodo.array(), undoId: Id.nullable() })

export const POST = route(
  {
    surface: 'api',
    summary: 'Change many todos: all or none',
    body: Bulk,
    stream: true,
    returns: { 200: Done },
  },
  async (c, { actor, body }) => {
    const { result, undoId } = await changeMany(actor, body.ids, body)
    return sendJson(c, { todos: result.map((todo) => apiTodo(todo, originOf(c))), undoId })
  },
)
