import { deleted } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { trashTodo } from '@/todos/trash'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await trashTodo(actor, params.id)
  return changed(c, outcome, deleted(outcome.result), { todo: outcome.result })
})
