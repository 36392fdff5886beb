import type { TodoUpdate } from '@/model/change-event'
import type { CountChanges } from '@/model/counts'
import { shows, type View } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { ChangedCounts } from '../parts/changed-counts'
import { Partial } from '../parts/partial'
import { Filters, ListActions, Progress } from './counts'
import { rowId } from './row'
import { Gone, Items, type ViewProps } from './rows'

export interface ChangesProps {
  viewer: Viewer
  /** Null on a page that shows no todos, where only the sidebar changes. */
  view: View | null
  here: string
  todos: TodoUpdate[]
  counts: CountChanges
  /** The todo that this very page has just added, which is to be brought into view. */
  addedId?: string
}

/** Brings a page up to date after some todos changed. Answers to htmx and the live stream are both this. */
export function Changes({ viewer, view, here, todos, counts, addedId }: ChangesProps): Markup {
  const listIds = new Set(todos.flatMap(({ from, todo }) => [from, todo?.listId]))
  const list = view?.kind === 'list' && listIds.has(view.listId) ? listOf(viewer, view.listId) : undefined
  return (
    <>
      {view && (view.kind !== 'list' || list) && <ChangedRows {...{ viewer, view, todos, addedId }} />}
      {view?.kind === 'list' && list && (
        <>
          <Partial target="#progress">
            <Progress list={list} />
          </Partial>
          <Partial target="#filters">
            <Filters list={list} view={view} />
          </Partial>
          <Partial target="#list-actions">
            <ListActions list={list} view={view} />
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
  addedId,
}: ViewProps & Pick<ChangesProps, 'todos' | 'addedId'>): Markup {
  const latest = new Map(todos.map(({ id, todo }) => [id, todo && shows(view, todo, viewer) ? todo : null]))
  return (
    <Partial target="#rows" swap={addedId ? `place added:${rowId(addedId)}` : 'place'}>
      <Items viewer={viewer} view={view} todos={[...latest.values()].filter((todo) => todo !== null)} />
      {[...latest].map(([id, todo]) => !todo && <Gone id={rowId(id)} />)}
    </Partial>
  )
}
