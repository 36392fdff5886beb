import { NoticePartial } from '@views/parts/toast'
import { ComposerError } from '@views/todos/composer'
import { added } from '@views/todos/notices'
import { hrefOf } from '@views/todos/view-href'
import * as z from 'zod'
import type { Actor } from '@/db/actor'
import type { Ctx } from '@/http/context'
import { isHtmx } from '@/http/request/htmx'
import { partials } from '@/http/response/page'
import { seeOther } from '@/http/response/see-other'
import { href } from '@/http/routing/href'
import { route } from '@/http/routing/route'
import { msg } from '@/i18n/message'
import { wallClock } from '@/model/dates/zones'
import { From, Id, Instant, orBlank, Reference, several } from '@/model/schemas/fields'
import { defaultsFor, shows, showsGrid, type View } from '@/model/view'
import { attempt, type Problem } from '@/pages/attempt'
import { changed, sourcePage } from '@/pages/changed'
import { showTodo } from '@/pages/show-todo'
import { showViewWithDraft } from '@/pages/show-view'
import { withoutLostSection, withSections } from '@/sections/queries'
import { addTyped } from '@/todos/add'
import { laidOutPage } from '@/todos/board'
import { getTodo } from '@/todos/find'

const Add = From.extend({
  title: z.string().default(''),
  listId: orBlank(Reference),
  parentId: orBlank(Reference),
  sectionId: orBlank(Reference),
  id: orBlank(Id),
  typedAt: orBlank(Instant),
  keep: several(z.string()),
})

const ROWS_ON_A_SMALL_SCREEN = 6

type Form = z.output<typeof Add>

/** A refused add leaves this address in the browser, where reloading it should not be an error. */
export const GET = route({}, (c) => seeOther(c, href('/')))

export const POST = route({ body: Add }, (c, { actor, body }) =>
  attempt(
    c,
    () => add(c, actor, body),
    (problem) => showAgain(c, actor, body, problem),
  ),
)

async function add(c: Ctx, actor: Actor, form: Form): Promise<Response> {
  const { title: text, typedAt: at = actor.now, keep, id, listId, parentId } = form
  const implied = defaultsFor(sourcePage(c).view, actor.user.id, wallClock(at, actor.user.timeZone).date)
  const fromView = await withoutLostSection(actor.db.read, { ...implied, listId: listId ?? implied.listId })
  const defaults = parentId
    ? { id, parentId, listId }
    : { ...fromView, id, sectionId: form.sectionId ?? fromView.sectionId }
  const outcome = await addTyped(actor, { text, at, keep }, defaults)

  const todo = outcome.result
  const { view } = sourcePage(c, todo)
  const lists = await withSections(actor.db.read, actor.user.id, outcome.lists)
  const viewer = { ...actor, lists, people: [], searches: [] }
  if (view && !isHtmx(c) && !parentId && !showsGrid(view) && shows(view, todo, viewer)) {
    const firstPage = await laidOutPage(actor, viewer, view)
    const index = firstPage.todos.findIndex(({ id }) => id === todo.id)
    if (index < 0) return seeOther(c, hrefOf(view, actor.user, { added: todo.id }))
    // With no script to scroll to it, the new row may be below the edge of the screen.
    if (index >= ROWS_ON_A_SMALL_SCREEN)
      return changed(c, outcome, { message: msg('notices.addedBelow') }, { todo })
  }
  return changed(c, outcome, added(todo, view, viewer), { todo, isNew: true })
}

async function showAgain(
  c: Ctx,
  actor: Actor,
  { title, listId, parentId }: Form,
  { status, message }: Problem,
): Promise<Response> {
  if (isHtmx(c) && parentId) return partials(c, <NoticePartial notice={{ message, tone: 'error' }} />, status)
  if (isHtmx(c)) return partials(c, <ComposerError error={message} />, status)
  const draft = { title, error: message }
  if (parentId)
    return showTodo(c, await getTodo(actor, parentId), { here: sourcePage(c).here, draft }, status)
  const { view } = sourcePage(c, { listId })
  const inbox: View = { kind: 'list', listId: actor.user.inboxId, filter: 'all' }
  const hasField = view && Object.keys(defaultsFor(view, actor.user.id, actor.today)).length > 0
  return showViewWithDraft(c, hasField ? { ...view, selecting: false } : inbox, draft, status)
}
