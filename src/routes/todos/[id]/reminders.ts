import * as z from 'zod'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { problem } from '@/model/schemas/parse'
import { readReminders } from '@/model/schemas/reminders'
import { attempt } from '@/pages/attempt'
import { changed } from '@/pages/changed'
import { showRefusedEdit } from '@/pages/refused-edit'
import { editTodo } from '@/todos/edit'

const AsJson = z
  .string()
  .transform(readReminders)
  .refine((reminders) => reminders !== undefined, problem('validation.reminder'))

const RemindersForm = From.extend({
  reminders: AsJson,
  /** A set moment to add to them. */
  at: z.string().optional(),
  /** The reminders that the user saw. */
  base: AsJson.optional(),
})

export const POST = route({ params: ById, body: RemindersForm }, (c, { actor, params, body }) => {
  const { at, base } = body
  const reminders = at === undefined ? body.reminders : [...(body.reminders ?? []), { at }]
  return attempt(
    c,
    async () => {
      const outcome = await editTodo(actor, params.id, { reminders }, { base: { reminders: base } })
      return changed(c, outcome, { message: msg('notices.saved') }, { todo: outcome.result })
    },
    (refusal) => showRefusedEdit(c, params.id, { part: 'reminders', remindAt: at }, refusal),
  )
})
