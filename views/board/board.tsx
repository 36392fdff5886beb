import { type Column, columnsOf } from '@/model/board'
import { canEdit } from '@/model/list'
import { NO_SECTION, sectionsIn } from '@/model/section'
import { isHandSorted, sortFields } from '@/model/todo/sorting'
import { laterViewOf, type Page, shows } from '@/model/view'
import { listOf, type Viewer } from '@/model/viewer'
import type { Markup, Parent } from '../markup'
import { More } from '../parts/more'
import { Partial } from '../parts/partial'
import { SectionActions } from '../sections/heading'
import { Items, type ViewProps } from '../todos/items'
import { LATER_ID, LaterFold } from '../todos/later-fold'
import { Gone } from '../todos/rows'
import { hrefOf } from '../todos/view-href'
import { t } from '../translate'

// Each column is a list of rows with its own More link, so the `place` swap serves it as it does a list.

interface ColumnProps {
  viewer: Viewer
  column: Column
  page: Page
}

const columnRowsId = (section: string): string => `rows-${section}`

const moreId = (section: string): string => `more-${section}`

export function Board({ viewer, view, page }: ViewProps & { page: Page }): Markup {
  return (
    <>
      <section id="board" aria-label={t('board.title')} tabindex={0}>
        {columnsOf(view, viewer).map((column, index) => {
          const rows = page.columns?.[index]
          return rows && <BoardColumn {...{ viewer, view, column }} page={rows} />
        })}
      </section>
      <ul id="below-board" class="rows">
        <Later {...{ viewer, view, page }} />
      </ul>
    </>
  )
}

function Later({ viewer, view: whole, page }: ViewProps & { page: Page }): Markup | null {
  const [view, later] = [laterViewOf(whole), page.relatives?.later]
  if (!view || !later?.todos.length) return null
  return (
    <LaterFold viewer={viewer} view={view} page={later}>
      <Items viewer={viewer} view={view} todos={later.todos} nested />
    </LaterFold>
  )
}

function BoardColumn({ viewer, view, column, page }: ViewProps & ColumnProps): Markup {
  const { section: id, listId } = column
  const section = sectionsIn(viewer, listId).find((section) => section.id === id)
  const name = section?.name ?? t('sections.none')
  const editable = canEdit(listOf(viewer, listId))
  const isSortable = isHandSorted(sortFields(column, viewer)) && !viewer.offline
  const drop = `sectionId=${id === NO_SECTION ? '' : id}`
  return (
    <div id={`column-${id}`} class="column" data-drop={editable ? drop : undefined}>
      <header>
        <h2 dir="auto">{name}</h2>
        {section && editable && view.kind === 'list' && !view.selecting && (
          <SectionActions {...{ viewer, view, section }} />
        )}
      </header>
      <ul id={columnRowsId(id)} class="rows" data-sortable={isSortable ? '' : undefined}>
        <ColumnItems {...{ viewer, view, column, page }} />
      </ul>
    </div>
  )
}

export function MoreInColumn({ viewer, column, page }: ColumnProps): Markup {
  const view = { ...column, section: undefined }
  return (
    <Partial target={`#${columnRowsId(column.section)}`} swap="place">
      <ColumnItems {...{ viewer, view, column }} page={{ ...page, after: undefined }} />
      {!page.next && <Gone id={moreId(column.section)} />}
    </Partial>
  )
}

/** Each changed todo goes to its column, and so leaves any other. The children mark those that are gone. */
export function ChangedColumns(props: ViewProps & Parent & { page: Page; swap: string }): Markup {
  const { viewer, view, page, swap } = props
  return (
    <>
      <Partial target="#below-board" swap="place">
        {props.children}
        {page.relatives?.later?.todos.length === 0 ? <Gone id={LATER_ID} /> : <Later {...props} />}
      </Partial>
      {columnsOf(view, viewer).map((column) => {
        const todos = page.todos.filter((todo) => shows(column, todo, viewer))
        return (
          todos.length > 0 && (
            <Partial target={`#${columnRowsId(column.section)}`} swap={swap}>
              <ColumnItems {...{ viewer, view, column }} page={{ ...page, todos }} />
            </Partial>
          )
        )
      })}
    </>
  )
}

function ColumnItems({ viewer, view, column, page }: ViewProps & ColumnProps): Markup {
  const { todos, relatives, after, next } = page
  return (
    <>
      <Items {...{ viewer, todos, relatives, after }} view={column} within={view} headed={false} />
      {next && (
        <More
          id={moreId(column.section)}
          next={hrefOf(column, viewer.user, { after: next })}
          sortKey={`${next}~`}
        />
      )}
    </>
  )
}
