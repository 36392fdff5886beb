import { excerpt, movedToSection } from '@views/todos/notices'
import * as z from 'zod'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { ById, Move, NO_PLACE } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { reorderTodo, shiftSection } from '@/todos/reorder'

const Place = z.union([...Move.options, z.object({ section: z.enum(['previous', 'next']) })], NO_PLACE)

export const POST = route({ params: ById, body: Place }, async (c, { actor, params: { id }, body }) => {
  const outcome = await ('section' in body
    ? shiftSection(actor, id, body.section)
    : reorderTodo(actor, id, body))
  const todo = outcome.result
  const before = outcome.steps.find((step) => step.id === id)?.before
  if (before && before.sectionId !== todo.sectionId)
    return changed(c, outcome, movedToSection(todo, await loadViewer(actor, outcome.lists)), { todo })

  const way = 'direction' in body ? body.direction : 'beside'
  const moved = msg(`notices.todoMoved.${way}`, { title: excerpt(todo.title) })
  return changed(
    c,
    outcome,
    { message: outcome.steps.length > 0 ? moved : msg('notices.noFurther') },
    { todo },
  )
})
