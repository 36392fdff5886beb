import { edited } from '@views/todos/notices'
import { openHref } from '@views/todos/view-href'
import * as z from 'zod'
import type { Actor } from '@/db/actor'
import { type Ctx, header } from '@/http/context'
import { isHtmx } from '@/http/request/htmx'
import { referringPage, requestedPath } from '@/http/request/urls'
import { seeOther } from '@/http/response/see-other'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { loadViewer } from '@/lists/viewer'
import { ById, From } from '@/model/schemas/fields'
import { DetailsFields } from '@/model/schemas/forms'
import { editOf, withChosenDay } from '@/model/todo/form'
import type { Todo, TodoEdit } from '@/model/todo/todo'
import { viewAddress, viewAt } from '@/model/view-address'
import { attempt } from '@/pages/attempt'
import { changed } from '@/pages/changed'
import { showRefusedEdit } from '@/pages/refused-edit'
import { showTodo } from '@/pages/show-todo'
import { addTyped } from '@/todos/add'
import { editTodo } from '@/todos/edit'
import { getTodo } from '@/todos/find'

type Form = z.output<typeof DetailsFields>

export const GET = route(
  { params: ById, query: From.extend({ after: z.string().optional() }) },
  async (c, { actor, params, query: { from, after } }) => {
    const todo = await getTodo(actor, params.id)
    // A row's link is the same in every view, so with no script only the Referer says which it was in.
    const cameFrom = from === undefined && header(c, 'referer') && viewAddress(referringPage(c, ''))
    const view = cameFrom && viewAt(cameFrom, actor.user.inboxId)
    if (view && !view.open) return seeOther(c, openHref(todo.id, cameFrom))
    return showTodo(c, todo, { here: requestedPath(c), after })
  },
)

export const POST = route({ params: ById, body: DetailsFields }, (c, { actor, params, body }) => {
  const save = (): Promise<Response> => edit(c, actor, params.id, body)
  // A row's menu, or a drop, has no form to show again. Its refusal is a toast.
  if (isHtmx(c) && !body.part) return save()
  return attempt(c, save, (problem) => showRefusedEdit(c, params.id, body, problem))
})

async function edit(c: Ctx, actor: Actor, id: string, form: Form): Promise<Response> {
  const wanted = editOf(withChosenDay(form, actor), actor.today)
  const outcome = await editTodo(actor, id, wanted, {
    base: await baseOf(actor, id, form),
    moves: form.moves,
  })
  if (form.subtask?.trim()) return addSubtask(c, actor, outcome.result, form.subtask)
  const tone = form.part === 'text' ? 'quiet' : undefined
  const before = outcome.steps.find((step) => step.id === id)?.before
  // Only a viewer's lists name their sections.
  const names = form.sectionId ? await loadViewer(actor, outcome.lists) : outcome
  return changed(c, outcome, { ...edited(outcome.result, names, before), tone }, { todo: outcome.result })
}

/** The rest of the form is saved by now, so a refusal is about the subtask alone. */
function addSubtask(c: Ctx, actor: Actor, parent: Todo, title: string): Promise<Response> {
  return attempt(
    c,
    async () => {
      const outcome = await addTyped(actor, { text: title, at: actor.now, keep: [] }, { parentId: parent.id })
      return changed(c, outcome, { message: msg('notices.saved') }, { todo: outcome.result, isNew: true })
    },
    ({ status, message: error }) =>
      showTodo(c, parent, { here: referringPage(c), draft: { title, error } }, status),
  )
}

/** The script cannot tell whether an autosave with no answer was made. Either way, it is no conflict. */
async function baseOf(actor: Actor, id: string, { base, otherBase }: Form): Promise<TodoEdit | undefined> {
  if (!otherBase) return base
  const { title, notes } = await getTodo(actor, id)
  return otherBase.title === title || otherBase.notes === notes ? otherBase : base
}
