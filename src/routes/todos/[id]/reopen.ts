import { reopened } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { reopenTodo } from '@/todos/complete'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await reopenTodo(actor, params.id)
  return changed(c, outcome, reopened(outcome.result), { todo: outcome.result })
})
