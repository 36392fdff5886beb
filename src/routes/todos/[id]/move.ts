import { excerpt } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, Move } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { reorderTodo } from '@/todos/reorder'

export const POST = route({ params: ById, body: Move }, async (c, { actor, params, body }) => {
  const outcome = await reorderTodo(actor, params.id, body)
  const way = 'direction' in body ? body.direction : 'beside'
  const moved = msg(`notices.todoMoved.${way}`, { title: excerpt(outcome.result.title) })
  const message = outcome.steps.length > 0 ? moved : msg('notices.noFurther')
  return changed(c, outcome, { message }, { todo: outcome.result })
})
