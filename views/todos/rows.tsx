import { isGrid } from '@/model/planner'
import { isHandSorted, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import { laterViewOf, type Page } from '@/model/view'
import type { Markup } from '../markup'
import { More } from '../parts/more'
import { Partial } from '../parts/partial'
import { Agenda } from '../planner/agenda'
import { Grid } from '../planner/grid'
import { headingsOn } from '../sections/heading'
import type { ItemsProps, ViewProps } from './items'
import { Items } from './items'
import { LaterFold } from './later-fold'
import { hrefOf } from './view-href'

// Rows, day headings and the More link all carry a `data-key`. The `place` swap slots each in by it.

export function Rows({ viewer, view, page }: ViewProps & { page: Page }): Markup {
  const isSortable = isHandSorted(sortFields(view, viewer)) && !viewer.offline
  return (
    <ul id="rows" class="rows" data-sortable={isSortable ? '' : undefined}>
      <PageItems
        viewer={viewer}
        view={view}
        page={page}
        after={page.after}
        headings={headingsOn(viewer, view, page)}
      />
      {page.next && <NextPage viewer={viewer} view={view} after={page.next} />}
    </ul>
  )
}

export function MoreRows({ viewer, view, page }: ViewProps & { page: Page }): Markup {
  return (
    <Partial target="#rows" swap="place">
      <PageItems viewer={viewer} view={view} page={page} headings={headingsOn(viewer, view, page)} />
      {page.next ? <NextPage viewer={viewer} view={view} after={page.next} /> : <Gone id="more" />}
    </Partial>
  )
}

/** Tells the `place` swap to remove something. A row that was ticked or unticked shows that before it goes. */
export const Gone = ({ id, checked }: { id: string; checked?: boolean }): Markup => (
  <li id={id} data-gone data-checked={checked?.toString()} />
)

export function PageItems({
  viewer,
  view,
  page,
  after,
  headings,
}: ViewProps & { page: Page } & Pick<ItemsProps, 'after' | 'headings'>): Markup {
  const shared = { viewer, view, after, headings, relatives: page.relatives }
  if (view.kind !== 'upcoming') return <ItemsAroundLater {...shared} page={page} />
  const row = (todo: Todo, underDay = true): Markup => (
    <Items {...shared} todos={[todo]} headed={false} underDay={underDay} />
  )
  const props = { viewer, planner: view, page, row }
  return isGrid(view) ? <Grid {...props} /> : <Agenda {...props} />
}

function ItemsAroundLater({ page, ...props }: Omit<ItemsProps, 'todos'> & { page: Page }): Markup {
  const [viewer, view, later] = [props.viewer, laterViewOf(props.view), page.relatives?.later]
  const completed = page.todos.filter(({ completedAt }) => completedAt)
  const hasMoreOpen = page.next && completed.length === 0
  if (!view || !later?.todos.length || hasMoreOpen) return <Items {...props} todos={page.todos} />
  return (
    <>
      <Items {...props} todos={page.todos.filter(({ completedAt }) => !completedAt)} />
      <LaterFold viewer={viewer} view={view} page={later}>
        <Items viewer={viewer} view={view} todos={later.todos} nested />
      </LaterFold>
      <Items {...props} todos={completed} headings={[]} />
    </>
  )
}

function NextPage({ viewer, view, after }: ViewProps & { after: string }): Markup {
  return <More next={hrefOf(view, viewer.user, { after })} sortKey={`${after}~`} />
}
