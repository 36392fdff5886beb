import { restored } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { ById, From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { restoreTodo } from '@/todos/trash'

export const POST = route({ params: ById, body: From }, async (c, { actor, params }) => {
  const outcome = await restoreTodo(actor, params.id)
  return changed(c, outcome, restored(outcome.result), { todo: outcome.result })
})
