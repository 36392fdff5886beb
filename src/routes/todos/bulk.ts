import { changedMany } from '@views/todos/notices'
import { hrefOf } from '@views/todos/view-href'
import * as z from 'zod'
import type { Actor } from '@/db/actor'
import { redirect } from '@/http/response/flash'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { Invalid } from '@/model/errors'
import { DayForm, Reference, several } from '@/model/schemas/fields'
import { splitTags } from '@/model/todo/form'
import { chosenDate } from '@/model/todo/reschedule'
import { sourcePage, undoFor } from '@/pages/changed'
import { atChange, cursorAt } from '@/pages/row-anchor'
import { type BulkAction, changeMany } from '@/todos/bulk'

const Bulk = DayForm.extend({
  ids: several(Reference),
  do: z.enum(['complete', 'delete', 'move', 'section', 'tag']).optional(),
  listId: Reference.default(''),
  sectionId: Reference.default(''),
  tags: z.string().default(''),
})

export const POST = route({ body: Bulk }, async (c, { actor, body }) => {
  const action = actionOf(body, actor)
  const outcome = await changeMany(actor, body.ids, action)
  const { here, view } = sourcePage(c)
  const notice = { ...changedMany(action.action, outcome.result.length), undo: undoFor(outcome) }
  const back = view ? hrefOf({ ...view, selecting: false }, actor.user, { after: cursorAt(here) }) : here
  return redirect(c, await atChange(c, back, view, outcome.steps), notice)
})

/** Enter in a field presses no named button, and means whatever was typed. */
function actionOf(form: z.output<typeof Bulk>, actor: Actor): BulkAction {
  if (form.do === 'complete' || form.do === 'delete') return { action: form.do }
  if (form.do === 'move') return { action: 'move', listId: form.listId }
  if (form.do === 'section') return { action: 'section', sectionId: form.sectionId || null }
  if (form.do === 'tag' || (!form.when && form.tags)) return { action: 'tag', tags: splitTags(form.tags) }
  if (form.when || form.dueDate) return { action: 'reschedule', dueDate: chosenDate(form, actor) }
  throw new Invalid({ do: msg('refusals.bulk.needsAction') })
}
