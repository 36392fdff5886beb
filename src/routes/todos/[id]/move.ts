import { quoted } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { ById, Move } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { reorderTodo } from '@/todos/reorder'

export const POST = route({ params: ById, body: Move }, async (c, { actor, params, body }) => {
  const outcome = await reorderTodo(actor, params.id, body)
  const moved = 'direction' in body ? `Moved ${body.direction}` : 'Moved'
  const message =
    outcome.steps.length > 0 ? `${moved}: ${quoted(outcome.result.title)}` : 'It can go no further'
  return changed(c, outcome, { message }, { todo: outcome.result })
})
