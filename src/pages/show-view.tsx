import { MoreInColumn } from '@views/board/board'
import type { Markup } from '@views/markup'
import type { Draft } from '@views/todos/composer'
import type { ViewProps } from '@views/todos/items'
import { MoreRows } from '@views/todos/rows'
import { titleOf, ViewPage } from '@views/todos/view-page'
import type { StatusCode } from 'hono/utils/http-status'
import * as z from 'zod'
import type { Actor } from '@/db/actor'
import { actorOf, type Ctx } from '@/http/context'
import { refreshedAdded, refreshedRows, wantsPart } from '@/http/request/htmx'
import { languageOf } from '@/http/request/language'
import { requestedPath } from '@/http/request/urls'
import { takeNotice } from '@/http/response/flash'
import { backupWarningFor, partials, wrap } from '@/http/response/page'
import { sendHtml } from '@/http/response/send'
import type { Text } from '@/i18n/message'
import { pickList, trashedLists } from '@/lists/queries'
import { loadViewer } from '@/lists/viewer'
import { columnsOf } from '@/model/board'
import type { Notice } from '@/model/notice'
import { Id } from '@/model/schemas/fields'
import type { Todo } from '@/model/todo/todo'
import { unfoldedAt } from '@/model/unfolded'
import { FILTERS, PAGE_SIZE, type Page, shows, type View } from '@/model/view'
import { sectionsAt } from '@/model/view-address'
import type { Viewer } from '@/model/viewer'
import { pickSearch } from '@/searches/queries'
import { laidOutPage } from '@/todos/board'
import { findTodo } from '@/todos/find'
import { pageOf } from '@/todos/paging'

const MAX_REFRESHED_ROWS = 2000

export const ViewQuery = z.object({
  filter: z.enum(FILTERS).default('all').catch('all'),
  select: z.string().optional(),
  later: z.string().optional(),
  after: z.string().optional(),
  /** A todo just added, to show even though its place is on a later page. */
  added: Id.optional().catch(undefined),
})

type Query = Partial<z.output<typeof ViewQuery>>

interface Extras {
  notice?: Notice
  backupWarning?: Text | null
  draft?: Draft
}

export async function showView(c: Ctx, shown: View, query: Query): Promise<Response> {
  const isPart = wantsPart(c)
  if (isPart && query.after) return showMore(c, asAddressed(c, shown, query), query.after)

  const notice = takeNotice(c)
  const backupWarning = backupWarningFor(c)
  const render = (): Promise<string> =>
    renderView(c, asAddressed(c, shown, query), query, { notice, backupWarning })
  const isCatchingUp = rowsWanted(c) > PAGE_SIZE || refreshedAdded(c).length > 0
  if (isPart || isCatchingUp || notice || backupWarning) return sendHtml(c, await render())

  const address = `${languageOf(c).tag} ${requestedPath(c)}`
  return sendHtml(c, await c.env.pages.get(actorOf(c), address, render))
}

/** Adds what the address says of how the view is shown. */
function asAddressed(c: Ctx, view: View, query: Query): View {
  const selecting = view.selecting || query.select !== undefined
  const sections = view.kind === 'list' && sectionsAt(new URL(c.req.url).searchParams)
  const later = view.kind === 'list' && query.later !== undefined
  return { ...view, ...sections, selecting, later, unfolded: unfoldedAt(requestedPath(c)) }
}

/** The view again, with what was typed and why it was not added. */
export async function showViewWithDraft(
  c: Ctx,
  view: View,
  draft: Draft,
  status: StatusCode,
): Promise<Response> {
  return sendHtml(c, await renderView(c, view, {}, { draft }), status)
}

async function showMore(c: Ctx, view: View, after: string): Promise<Response> {
  const actor = actorOf(c)
  const viewer = await loadViewer(actor)
  const page = await pageOf(actor, viewer, view, { after })
  const [column] = columnsOf(view, viewer)
  return partials(
    c,
    column ? <MoreInColumn {...{ viewer, column, page }} /> : <MoreRows {...{ viewer, view, page }} />,
  )
}

export function rowsWanted(c: Ctx): number {
  return Math.min(Math.max(refreshedRows(c) ?? 0, PAGE_SIZE), MAX_REFRESHED_ROWS)
}

/** Those of the todos just added that belong in the view, and whose place is on a later page. */
async function addedBeyond(
  page: Page,
  ids: string[],
  actor: Actor,
  { viewer, view }: ViewProps,
): Promise<Todo[]> {
  const beyond = ids.filter((id) => !page.todos.some((todo) => todo.id === id))
  const todos = await Promise.all(beyond.map((id) => findTodo(actor, id)))
  return todos.flatMap((todo) => (todo && shows(view, todo, viewer) ? todo : []))
}

async function renderView(c: Ctx, asked: View, query: Query, { draft, ...extras }: Extras): Promise<string> {
  const viewer = await loadViewer(actorOf(c))
  if (asked.kind === 'search' && asked.savedId) pickSearch(viewer.searches, asked.savedId)
  const view = asked.kind === 'list' ? { ...asked, listId: pickList(viewer.lists, asked.listId).id } : asked
  const content = await viewContent(c, viewer, view, query, draft)
  return wrap(c, { title: titleOf(view, viewer), viewer, ...extras }, content)
}

export async function viewContent(
  c: Ctx,
  viewer: Viewer,
  view: View,
  query: Query,
  draft?: Draft,
): Promise<Markup> {
  const actor = actorOf(c)
  const page = await laidOutPage(actor, viewer, view, { after: query.after, size: rowsWanted(c) })
  const added = await addedBeyond(page, query.added ? [query.added] : refreshedAdded(c), actor, {
    viewer,
    view,
  })
  const deletedLists = view.kind === 'trash' ? await trashedLists(actor.db.read, actor.user.id) : []
  return <ViewPage {...{ viewer, view, page, draft, added, deletedLists }} />
}
