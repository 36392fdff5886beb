import { completed } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { completeTodo } from '@/todos/complete'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await completeTodo(actor, params.id)
  const todo = outcome.result
  const successor = outcome.steps.find(({ id }) => id === todo.successorId)?.after
  return changed(c, outcome, completed(todo, successor, actor), { todo })
})
