import { changedMany } from '@views/todos/notices'
import { route } from '@/http/routing/route'
import { From } from '@/model/schemas/fields'
import { changed } from '@/pages/changed'
import { changeMany } from '@/todos/bulk'

export const POST = route({ body: From }, async (c, { actor }) => {
  const outcome = await changeMany(actor, 'overdue', { action: 'reschedule', dueDate: actor.today })
  return changed(c, outcome, changedMany('reschedule', outcome.result))
})
