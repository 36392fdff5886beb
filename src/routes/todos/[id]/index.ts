import { conflictErrors } from '@views/todos/conflicts'
import type { Ctx } from '@/http/context'
import { actorOf } from '@/http/context'
import { wantsPart } from '@/http/request/htmx'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { ById } from '@/model/schemas/fields'
import { DetailsFields } from '@/model/schemas/forms'
import { editOf, formOf, type SentForm } from '@/model/todo/form'
import { attempt, type Problem } from '@/pages/attempt'
import { changed } from '@/pages/changed'
import { showTodo } from '@/pages/show-todo'
import { showMore, ViewQuery } from '@/pages/show-view'
import { editTodo } from '@/todos/edit'
import { getTodo } from '@/todos/find'

export const GET = route(
  { params: ById, query: ViewQuery },
  async (c, { actor, params, query: { after, added } }) => {
    const todo = await getTodo(actor, params.id)
    return wantsPart(c) && after
      ? showMore(c, { kind: 'todo', id: todo.id }, after)
      : showTodo(c, todo, { after, added })
  },
)

export const POST = route({ params: ById, body: DetailsFields }, (c, { actor, params, body }) =>
  attempt(
    c,
    async () => {
      const outcome = await editTodo(actor, params.id, editOf(body, actor.today), {
        base: body.base,
        moves: body.moves,
      })
      return changed(c, outcome, { message: msg('notices.saved') }, { todo: outcome.result })
    },
    (problem) => showAgain(c, params.id, body, problem),
  ),
)

async function showAgain(
  c: Ctx,
  id: string,
  sent: SentForm,
  { status, fields, conflicts, message }: Problem,
): Promise<Response> {
  const todo = await getTodo(actorOf(c), id)
  const current = formOf(todo)
  // The user is now shown the other's values, so saving again means to replace them.
  const seen = Object.entries(current.base).filter(([field]) => conflicts.includes(field))
  const form = { ...current, ...sent, base: { ...(sent.base ?? current.base), ...Object.fromEntries(seen) } }
  const errors = conflicts.length > 0 ? conflictErrors(conflicts, todo, await loadViewer(actorOf(c))) : fields
  return showTodo(c, todo, { status, form, errors: fields.parentId ? { form: message } : errors })
}
