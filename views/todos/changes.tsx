import { columnsOf } from '@/model/board'
import type { TodoUpdate } from '@/model/change-event'
import type { CountChanges } from '@/model/counts'
import type { Todo } from '@/model/todo/todo'
import { isMixed, type Relatives, shows, type View } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'
import { ChangedColumns } from '../board/board'
import type { Markup } from '../markup'
import { ChangedCounts } from '../parts/changed-counts'
import { Partial } from '../parts/partial'
import { endedOccurrences } from '../planner/agenda'
import { AllAtOnce, Filters, Progress } from './counts'
import type { ViewProps } from './items'
import { LATER_ID } from './later-fold'
import { rowId } from './row'
import { Gone, PageItems } from './rows'

export interface ChangesProps {
  viewer: Viewer
  /** Null on a page that shows no todos, where only the sidebar changes. */
  view: View | null
  here: string
  todos: TodoUpdate[]
  relatives?: Relatives
  counts: CountChanges
  /** The todo that this very page has just added, which is to be brought into view. */
  addedId?: string
}

/** Brings a page up to date after some todos changed. Answers to htmx and the live stream are both this. */
export function Changes({ viewer, view, here, todos, relatives, counts, addedId }: ChangesProps): Markup {
  const listIds = new Set(todos.flatMap(({ from, todo }) => [from, todo?.listId]))
  const list = view?.kind === 'list' && listIds.has(view.listId) ? listOf(viewer, view.listId) : undefined
  return (
    <>
      {view && (view.kind !== 'list' || list) && (
        <ChangedRows {...{ viewer, view, todos, relatives, addedId }} />
      )}
      {view &&
        isMixed(view) &&
        todos.map(({ todo }) => todo && todo.subtasks > 0 && <ParentTitle todo={todo} />)}
      {view?.kind === 'list' && list && (
        <>
          <Partial target="#progress">
            <Progress list={list} />
          </Partial>
          <Partial target="#filters">
            <Filters list={list} view={view} />
          </Partial>
          <Partial target="#list-actions">
            <AllAtOnce list={list} view={view} />
          </Partial>
        </>
      )}
      <ChangedCounts {...{ viewer, here, listIds, counts }} />
    </>
  )
}

function ChangedRows({
  viewer,
  view,
  todos,
  relatives,
  addedId,
}: ViewProps & Pick<ChangesProps, 'todos' | 'relatives' | 'addedId'>): Markup {
  const latest = new Map(todos.map(({ id, todo }) => [id, todo]))
  const columns = columnsOf(view, viewer)
  const parts = columns.length > 0 ? columns : [view]
  const isShown = (todo: Todo | null): todo is Todo =>
    todo !== null && parts.some((part) => shows(part, todo, viewer))
  const shown = [...latest.values()].filter(isShown)
  const gone = [...latest].map(
    ([id, todo]) => !isShown(todo) && <Gone id={rowId(id)} checked={isChecked(todo)} />,
  )
  const swap = addedId ? `place added:${rowId(addedId)}` : 'place'
  if (columns.length > 0) {
    return (
      <ChangedColumns {...{ viewer, view, swap }} page={{ todos: shown, next: null, relatives }}>
        {gone}
      </ChangedColumns>
    )
  }
  // A repeat that is due before the first day may still come round again on the page.
  const repeats = [...latest.values()].filter((todo) => todo !== null)
  const ended =
    view.kind === 'upcoming' ? endedOccurrences([...latest.keys()], repeats, { viewer, planner: view }) : []
  return (
    <Partial target="#rows" swap={swap}>
      <PageItems viewer={viewer} view={view} page={{ todos: shown, next: null, repeats, relatives }} />
      {relatives?.later?.todos.length === 0 && <Gone id={LATER_ID} />}
      {ended.map((id) => (
        <Gone id={id} />
      ))}
      {gone}
    </Partial>
  )
}

function isChecked(todo: Todo | null): boolean | undefined {
  return todo && !todo.deletedAt ? todo.completedAt !== null : undefined
}

/** Renames a parent in the rows of its subtasks, which have not changed themselves. */
function ParentTitle({ todo }: { todo: Todo }): Markup {
  return (
    <Partial target={`[data-title-of="${todo.id}"]`} swap="innerHTML">
      {todo.title}
    </Partial>
  )
}
