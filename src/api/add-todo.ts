import type { output } from 'zod'
import { actorOf, type Ctx } from '@/http/context'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import type { NewTodo } from '@/model/schemas/api'
import { addTodo, addTyped } from '@/todos/add'
import { sendTodo } from './etags'

export async function addFromJson(
  c: Ctx,
  { text, typedAt, ...fields }: output<typeof NewTodo>,
): Promise<Response> {
  if (text !== undefined && fields.title !== undefined)
    throw new Invalid({ text: msg('refusals.todo.titleAndText') })
  const actor = actorOf(c)
  const { result, steps } = await (text === undefined
    ? addTodo(actor, fields)
    : addTyped(actor, { text, at: typedAt }, fields))
  return sendTodo(c, result, steps.length > 0 ? 201 : 200)
}
