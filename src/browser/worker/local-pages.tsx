import { MoreInColumn } from '@views/board/board'
import { Pane } from '@views/details/pane'
import { ListsPage } from '@views/lists/lists-page'
import { type Markup, render } from '@views/markup'
import { PanelPage, RenamePanel } from '@views/todos/panels'
import { LinePreview } from '@views/todos/preview'
import { RowMenu } from '@views/todos/row-menu'
import { MoreRows } from '@views/todos/rows'
import { besideOf } from '@views/todos/view-href'
import { titleOf, ViewPage } from '@views/todos/view-page'
import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { boardPage, columnPaging, columnsOf } from '@/model/board'
import type { Notice } from '@/model/notice'
import { countsIn, pageIn, relativesIn } from '@/model/offline/copy'
import { previewIn } from '@/model/offline/preview'
import type { KeptTodo } from '@/model/offline/protocol'
import { sharedText } from '@/model/offline/shared-text'
import type { Todo } from '@/model/todo/todo'
import { isLostSearch, PAGE_SIZE, shows } from '@/model/view'
import { viewAt } from '@/model/view-address'
import { listOf } from '@/model/viewer'
import { serverNow } from './clock'
import type { Local } from './device'
import { language } from './messages'
import { appPage, html, partials } from './responses'

export interface LocalRequest {
  /** The path and query. */
  here: string
  /** The page that asked. */
  from: string
  /** htmx wants only a part of the page. */
  part?: boolean
  /** The page keeps its view, and takes only the open todo. */
  paneOnly?: boolean
  rows?: number
  /** The ids of the todos that the page shows as just added. */
  added?: string[]
  notice?: Notice
}

export const todoIn = ({ copy }: Local, id: string | null | undefined): Todo | undefined =>
  copy.todos.find((todo) => todo.id === id && todo.deletedAt === null)

/** The page at an address, made from the copy by the server's own views. Undefined if it needs the server. */
export function localPage(local: Local, asked: LocalRequest): Response | undefined {
  const { copy, viewer } = local
  const { pathname, searchParams: query } = new URL(asked.here, location.origin)
  const [, id, panel] = /^\/todos\/([^/]+)\/(rename|options)$/.exec(pathname) ?? []

  if (panel) return panelPage(local, asked, id, panel)
  if (pathname === href('/todos/preview')) {
    const preview = previewIn(copy, query, serverNow())
    return html(render(<LinePreview {...preview} keep={query.getAll('keep')} />, language()))
  }
  if (pathname === href('/lists')) {
    return appPage(
      local,
      { ...asked, title: msg('titles.lists') },
      <ListsPage viewer={viewer} counts={countsIn(copy, viewer.today)} />,
    )
  }

  const isShared = pathname === href('/share')
  const named = viewAt(isShared ? href('/') : asked.here, viewer.user.inboxId)
  const open = todoIn(local, named?.open)
  if (named?.open && !open) return undefined
  const { view, from } = open ? besideOf(open, asked.here, viewer) : { view: named, from: asked.here }
  if (
    !view ||
    view.selecting ||
    view.kind === 'trash' ||
    isLostSearch(view, viewer) ||
    (view.kind === 'list' && !listOf(viewer, view.listId))
  )
    return undefined
  if (open && asked.paneOnly) {
    return appPage(local, { ...asked, here: from, title: open.title }, localPane(local, open, asked.here))
  }
  const after = (!open && query.get('after')) || ''
  const paging = { after, size: Math.max(asked.rows ?? 0, PAGE_SIZE) }
  const columns = columnsOf(view, viewer)
  if (asked.part && after) {
    const [column] = columns
    const page = pageIn(copy, viewer, view, paging)
    return partials(
      column ? <MoreInColumn {...{ viewer, column, page }} /> : <MoreRows {...{ viewer, view, page }} />,
    )
  }
  const pages = columns.map((column) => pageIn(copy, viewer, column, columnPaging(columns, paging)))
  const page =
    pages.length > 0
      ? boardPage(pages, relativesIn(copy, viewer, view, []))
      : pageIn(copy, viewer, view, paging)

  const added = copy.todos.filter(
    (todo) => asked.added?.includes(todo.id) && !page.todos.includes(todo) && shows(view, todo, viewer),
  )
  const draft = isShared ? { title: sharedText(Object.fromEntries(query)) } : undefined
  return appPage(
    local,
    { ...asked, here: from, title: open?.title ?? titleOf(view, viewer) },
    <>
      <ViewPage {...{ viewer, view, page, draft, added }} />
      {open && localPane(local, open, asked.here)}
    </>,
  )
}

export function localPane(local: Local, todo: KeptTodo, here: string): Markup {
  const { copy, viewer } = local
  const { view, from } = besideOf(todo, here, viewer)
  const subtasks = pageIn(copy, viewer, { kind: 'todo', id: todo.id }, { size: Number.POSITIVE_INFINITY })
  const parent = todoIn(local, todo.parentId)
  return (
    <Pane
      {...{ viewer, todo, from, parent, subtasks }}
      thread={todo.thread}
      fromTitle={titleOf(view, viewer)}
    />
  )
}

function panelPage(
  local: Local,
  asked: LocalRequest,
  id: string | undefined,
  panel: string,
): Response | undefined {
  const todo = todoIn(local, id)
  if (!todo) return undefined
  const props = { todo, from: asked.from }
  const content =
    panel === 'rename' ? <RenamePanel {...props} /> : <RowMenu {...props} viewer={local.viewer} />
  return appPage(local, { ...asked, title: todo.title }, <PanelPage {...props}>{content}</PanelPage>)
}
