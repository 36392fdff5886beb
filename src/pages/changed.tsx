import { ClosePane } from '@views/details/pane'
import { NoticePartial } from '@views/parts/toast'
import { Changes } from '@views/todos/changes'
import { hrefOf, openHref } from '@views/todos/view-href'
import { actorOf, type Ctx } from '@/http/context'
import { isHtmx } from '@/http/request/htmx'
import { referringPage } from '@/http/request/urls'
import { redirect } from '@/http/response/flash'
import { partials } from '@/http/response/page'
import { href } from '@/http/routing/href'
import { loadCountChanges } from '@/lists/counts'
import { loadViewer } from '@/lists/viewer'
import { MAX_TODOS_IN_AN_EVENT } from '@/model/change-event'
import type { Notice } from '@/model/notice'
import type { Todo } from '@/model/todo/todo'
import type { User } from '@/model/user'
import { showsGrid, touchesOpen, type View } from '@/model/view'
import { viewAddress, viewAt } from '@/model/view-address'
import type { Outcome } from '@/todos/change'
import { findTodo } from '@/todos/find'
import type { Step } from '@/todos/step'
import { changedRows } from './changed-rows'
import { atChange } from './row-anchor'
import { panePartial } from './show-todo'

interface Options {
  /** The todo that was acted on. Its row is sent even if it was already as asked, since the page thought not. */
  todo?: Todo
  isNew?: boolean
  /** The list that was acted on as a whole. */
  listId?: string
}

export const undoFor = ({ undoId }: Outcome<unknown>): string | undefined =>
  undoId ? href('/undo/:id', { id: undoId }) : undefined

/** The page that a change to a todo was made from. A caller that does not say is taken to be on its list. */
export function sourcePage(
  c: Ctx,
  todo?: Partial<Pick<Todo, 'listId'>>,
): { here: string; view: View | null } {
  const { user } = actorOf(c)
  const list = hrefOf({ kind: 'list', listId: todo?.listId ?? user.inboxId, filter: 'all' }, user)
  const from = referringPage(c, list)
  // A refused add, and text shared by another app, show a list under these addresses.
  const isStandIn = from === href('/todos') || from.split('?')[0] === href('/share')
  const here = isStandIn ? list : from
  return { here, view: viewAt(here, user.inboxId) }
}

/**
 * Answers a change: htmx gets the rows and counts that differ, and anyone else goes back to the page
 * they came from. So does htmx when the whole page is the simpler answer.
 */
export async function changed(
  c: Ctx,
  outcome: Outcome<unknown>,
  told: Notice,
  { todo, isNew, listId }: Options = {},
): Promise<Response> {
  const notice = { undo: undoFor(outcome), ...told }
  const { here, view } = sourcePage(c, todo ?? { listId })
  const closed = outcome.steps.find(({ id, after }) => id === view?.open && after?.deletedAt !== null)
  const next = closed ? pageAbove(closed, here, actorOf(c).user) : here
  const isRowByRow =
    view && view.kind !== 'todo' && !showsGrid(view) && outcome.steps.length <= MAX_TODOS_IN_AN_EVENT
  if (!isHtmx(c) || !isRowByRow || closed?.before?.parentId) {
    const to = closed || isNew ? next : await atChange(c, here, view, outcome.steps, todo)
    return redirect(c, to, notice.tone === 'quiet' && !isHtmx(c) ? undefined : notice)
  }

  const actor = actorOf(c)
  const viewer = await loadViewer(actor, outcome.lists)
  const counts = await loadCountChanges(actor, outcome.facets)
  const todos = outcome.steps.map(({ id, before, after }) => ({
    id,
    from: before?.listId ?? null,
    todo: after,
  }))
  if (todo && !todos.some(({ id }) => id === todo.id)) todos.push({ id: todo.id, from: todo.listId, todo })
  const rows = await changedRows(actor, viewer, view, todos)
  const open = view.open && touchesOpen(view, todos) && (await findTodo(actor, view.open))
  return partials(
    c,
    <>
      <Changes {...{ viewer, view, here, counts, ...rows }} addedId={isNew ? todo?.id : undefined} />
      {closed && <ClosePane />}
      {open && !closed && (await panePartial(c, viewer, open, { here }))}
      <NoticePartial notice={notice} />
    </>,
    200,
    closed && next,
  )
}

/** Where to go from the page of a todo that is no longer there. */
function pageAbove({ before }: Step, here: string, user: User): string {
  const { listId = user.inboxId, parentId } = before ?? {}
  const from = viewAddress(here)
  if (from !== here) return parentId ? openHref(parentId, from) : from
  return hrefOf(parentId ? { kind: 'todo', id: parentId } : { kind: 'list', listId, filter: 'all' }, user)
}
