import { href } from '@/http/routing/href'
import { canEdit, nameOfList } from '@/model/list'
import { compareCursors } from '@/model/todo/cursor'
import { readSearch } from '@/model/todo/search'
import { cursorOf, dueKey, sortFields } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import { criteriaOf, isMixed, placed, type Relatives, type View } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'
import { usernameOf } from '../activity/names'
import type { Markup, Parent } from '../markup'
import { Form } from '../parts/form'
import type { PlacedHeading } from '../sections/heading'
import { t } from '../translate'
import { CompletedHeading, headsCompleted } from './completed-heading'
import { factsFor } from './facts'
import { Row, type RowProps } from './row'
import { foldOf, UnfoldedRow } from './unfolded-row'

export interface ViewProps {
  viewer: Viewer
  view: View
}

export interface ItemsProps extends ViewProps {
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

/** Todos as rows, with the headings that stand among them. */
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
