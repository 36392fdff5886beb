import { changedMany } from '@views/todos/notices'
import { changed } from '@/http/changed'
import { route } from '@/routing/route'
import { changeMany } from '@/todos/bulk'

export const POST = route({}, async (c, { actor }) => {
  const outcome = await changeMany(actor, 'overdue', { action: 'reschedule', dueDate: actor.today })
  return changed(c, outcome, changedMany('reschedule', outcome.result))
})
