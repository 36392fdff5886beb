import { rescheduled } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { ById, ScheduleForm } from '@/model/schemas/fields'
import { chosenSchedule } from '@/model/todo/reschedule'
import { changed } from '@/pages/changed'
import { editTodo } from '@/todos/edit'

export const POST = route({ params: ById, body: ScheduleForm }, async (c, { actor, params, body }) => {
  const outcome = await editTodo(actor, params.id, chosenSchedule(body, actor), { moves: 'occurrence' })
  const before = outcome.steps.find(({ id }) => id === params.id)?.before
  return changed(c, outcome, rescheduled(outcome.result, actor, before), { todo: outcome.result })
})
