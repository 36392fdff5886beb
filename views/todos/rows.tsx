import { href } from '@/http/routing/href'
import { canEdit, nameOfList } from '@/model/list'
import { isGrid } from '@/model/planner'
import { compareCursors } from '@/model/todo/cursor'
import { readSearch } from '@/model/todo/search'
import { cursorOf, dueKey, isHandSorted, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import { criteriaOf, isMixed, laterViewOf, type Page, placed, type Relatives, type View } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'
import type { Markup, Parent } from '../markup'
import { Form } from '../parts/form'
import { More } from '../parts/more'
import { Partial } from '../parts/partial'
import { Agenda } from '../planner/agenda'
import { Grid } from '../planner/grid'
import { headingsOn, type PlacedHeading } from '../sections/heading'
import { t } from '../translate'
import { CompletedHeading, headsCompleted } from './completed-heading'
import { factsFor, usernameOf } from './facts'
import { LaterFold } from './later-fold'
import { Row, type RowProps } from './row'
import { foldOf, UnfoldedRow } from './unfolded-row'
import { hrefOf } from './view-href'

// Rows, day headings and the More link all carry a `data-key`. The `place` swap slots each in by it.

export interface ViewProps {
  viewer: Viewer
  view: View
}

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

interface ItemsProps extends ViewProps {
  todos: Todo[]
  relatives?: Relatives
  /** Where the page begins, if not at the top of its view. */
  after?: string
  /** The page's own view, when these rows are only a part of it. */
  within?: View
  headed?: boolean
  /** Those of sections, which show even with no row under them. */
  headings?: PlacedHeading[]
  /** A heading that is not among them names their day. */
  underDay?: boolean
  /** They are inside another item. */
  nested?: boolean
}

export function Items({
  viewer,
  view,
  todos,
  relatives,
  after,
  within = view,
  headed = true,
  headings = [],
  underDay,
  nested,
}: ItemsProps): Markup {
  const fields = sortFields(view, viewer)
  const terms = view.kind === 'search' ? readSearch(criteriaOf(view, viewer).q ?? '').flat() : undefined
  const mixesLists = isMixed(view) && viewer.lists.length > 1
  const isByDay = headed && view.kind === 'today'
  const mode = modeOf(view)
  const headingTag = view.kind === 'tag' ? view.tag : undefined
  const firstCompleted = headed && headsCompleted(view) && todos.find(({ completedAt }) => completedAt)
  const days = new Set<string>()

  const items: Markup[] = []
  let waiting = headings
  for (const todo of todos) {
    const list = listOf(viewer, todo.listId)
    const dated = placed(todo, view, viewer)
    const day = dayOf(dated, view, viewer.today)
    const unfolds = todo.subtasks > 0 && mode === 'normal' && !nested
    // `Object.assign` is many times quicker here than a spread.
    const row = Object.assign(factsFor(viewer, todo), {
      assignee: view.kind === 'assigned' ? undefined : usernameOf(viewer, todo.assigneeId),
      listName: mixesLists && list ? nameOfList(list) : undefined,
      parentTitle: todo.parentId && isMixed(view) ? relatives?.parentTitles[todo.parentId] : undefined,
      headingDay: isByDay || underDay ? day : undefined,
      headingTag,
      fold: unfolds ? foldOf(todo, within, viewer, after) : undefined,
      terms,
      cursor: cursorOf(dated, fields),
      nested,
      mode,
      editable: canEdit(list),
      open: todo.id === view.open,
    })
    const passed = waiting.filter(({ key }) => compareCursors(key, row.cursor) < 0)
    items.push(...passed.map(({ markup }) => markup))
    waiting = waiting.slice(passed.length)
    if (isByDay && !days.has(day)) items.push(day === 'overdue' ? <Overdue /> : <Today date={day} />)
    days.add(day)
    if (todo === firstCompleted) items.push(<CompletedHeading view={view} />)
    const subtasks = unfolds && relatives?.subtasks?.[todo.id]
    items.push(subtasks ? <UnfoldedRow viewer={viewer} row={row} subtasks={subtasks} /> : Row(row))
  }
  return <>{items.concat(waiting.map(({ markup }) => markup))}</>
}

/** The heading that a todo stands under. Today also holds those that have only started. */
function dayOf({ dueDate }: Todo, view: View, today: string): string {
  if (dueDate && dueDate < today) return 'overdue'
  return view.kind === 'upcoming' && dueDate ? dueDate : today
}

function modeOf(view: View): RowProps['mode'] {
  if (view.kind === 'trash') return 'trashed'
  return view.selecting ? 'selecting' : 'normal'
}

function Overdue(): Markup {
  return (
    <Group id="overdue" due="0">
      <h2 class="text-error">{t('rows.overdue')}</h2>
      <Form action={href('/today/catch-up')}>
        <button type="submit" class="textual">
          {t('rows.catchUp')}
        </button>
      </Form>
    </Group>
  )
}

function Today({ date }: { date: string }): Markup {
  return (
    <Group id={`day-${date}`} due={dueKey(date, '00:00')}>
      <h2>{t('dates.today')}</h2>
    </Group>
  )
}

function Group({ id, due, children }: Parent & { id: string; due: string }): Markup {
  return (
    <li id={id} class="day" data-key={`${due}_-Infinity_`}>
      {children}
    </li>
  )
}

function NextPage({ viewer, view, after }: ViewProps & { after: string }): Markup {
  return <More next={hrefOf(view, viewer.user, { after })} sortKey={`${after}~`} />
}
