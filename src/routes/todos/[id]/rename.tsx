import { renamed } from '@views/todos/notices'
import { RenamePanel, RenameRefused } from '@views/todos/panels'
import * as z from 'zod'
import { isHtmx } from '@/http/request/htmx'
import { partials } from '@/http/response/page'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { ById, From } from '@/model/schemas/fields'
import { cleanLine } from '@/model/text'
import { attempt } from '@/pages/attempt'
import { changed } from '@/pages/changed'
import { panelPage, todoToChange } from '@/pages/panel'
import { editTodo } from '@/todos/edit'

const Rename = From.extend({ title: z.string().default(''), base: z.string().optional() })

export const GET = route({ params: ById }, async (c, { params }) => {
  const subject = await todoToChange(c, params.id)
  return panelPage(c, subject, <RenamePanel {...subject} />)
})

export const POST = route({ params: ById, body: Rename }, (c, { actor, params, body }) =>
  attempt(
    c,
    async () => {
      const edit = { title: cleanLine(body.title) }
      const outcome = await editTodo(actor, params.id, edit, { base: { title: body.base } })
      return changed(c, outcome, renamed, { todo: outcome.result })
    },
    async ({ status, message, conflicts }) => {
      const subject = await todoToChange(c, params.id)
      const theirs = msg('refusals.todo.renamedMeanwhile', { title: subject.todo.title })
      const props = { ...subject, typed: body.title, error: conflicts.length > 0 ? theirs : message }
      if (isHtmx(c)) return partials(c, <RenameRefused {...props} />, status)
      return panelPage(c, subject, <RenamePanel {...props} />, status)
    },
  ),
)
