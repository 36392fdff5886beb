import { msg, type Text } from '@/i18n/message'
import { longDay } from '@/model/dates/words'
import { LIMITS } from '@/model/limits'
import { canEdit, type List, nameOfList } from '@/model/list'
import { dayToAddOn } from '@/model/planner'
import { sectionsIn } from '@/model/section'
import type { Todo } from '@/model/todo/todo'
import { type Page, showsGrid, type View } from '@/model/view'
import { listOf, membersIn, savedSearchOf, type Viewer } from '@/model/viewer'
import { Board } from '../board/board'
import { ListMenu } from '../lists/list-menu'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { Avatars } from '../parts/avatar'
import { Heading } from '../parts/heading'
import { PlannerNav } from '../planner/links'
import { periodOf } from '../planner/period'
import { ListStrip } from '../planner/strip'
import { SearchTop } from '../search/search-top'
import { Narrowing } from '../sections/heading'
import { TagMenu } from '../tags/tag-menu'
import { rich, say, t } from '../translate'
import { BulkBar } from './bulk-bar'
import { Composer, type ComposerDay, type Draft } from './composer'
import { AllAtOnce, Filters, Progress } from './counts'
import { Empty } from './empty'
import { Items, type ViewProps } from './items'
import { PageItems, Rows } from './rows'
import { DeletedLists, EmptyTrash } from './trash'
import { hrefOf } from './view-href'

interface ViewPageProps extends ViewProps {
  page: Page
  draft?: Draft
  /** Todos just added, whose place is on a later page. */
  added?: Todo[]
  deletedLists?: List[]
}

export function titleOf(view: View, viewer: Viewer): Text {
  if (view.kind === 'list') {
    const list = listOf(viewer, view.listId)
    return list ? nameOfList(list) : ''
  }
  if (view.kind === 'search') return savedSearchOf(viewer, view.savedId)?.name ?? msg('views.search')
  return view.kind === 'tag' ? `#${view.tag}` : msg(`views.${view.kind}`)
}

/** A list, Today, Upcoming, a tag, a search or the trash. */
export function ViewPage({ viewer, view, page, draft, added, deletedLists = [] }: ViewPageProps): Markup {
  const list = view.kind === 'list' ? listOf(viewer, view.listId) : undefined
  const editable = view.kind !== 'trash' && (!list || canEdit(list))
  const takesTodos = editable && view.kind !== 'search' && !view.selecting
  return (
    <div class="view">
      {list ? <ListHeading list={list} viewer={viewer} /> : <ViewHeading viewer={viewer} view={view} />}
      {takesTodos && (
        <Composer
          from={hrefOf(view, viewer.user)}
          listId={list?.id}
          autofocus={!view.open}
          draft={draft}
          day={dayFor(view, viewer)}
          section={sectionAddedTo(view, viewer)}
        />
      )}
      {editable && view.selecting && <BulkBar viewer={viewer} view={view} />}
      {view.kind === 'upcoming' && !showsGrid(view) && !view.selecting && (
        <ListStrip viewer={viewer} planner={view} />
      )}
      <ul id="just-added" class="rows" aria-label={t('rows.justAdded')}>
        {added && <Items viewer={viewer} view={view} todos={added} headed={false} />}
      </ul>
      <div class="toolbar">
        {list && view.kind === 'list' && <Filters list={list} view={view} />}
        {editable && !viewer.offline && !showsGrid(view) && (
          <a
            href={hrefOf({ ...view, selecting: !view.selecting }, viewer.user)}
            class={view.selecting ? 'ms-auto' : 'needs-rows ms-auto'}
            data-leave={view.selecting ? '' : undefined}
          >
            {view.selecting ? t('rows.stopSelecting') : t('rows.select')}
          </a>
        )}
      </div>
      {view.kind === 'list' && view.section && <Narrowing viewer={viewer} view={view} />}
      <Todos {...{ viewer, view, page }} />
      {deletedLists.length > 0 && <DeletedLists lists={deletedLists} />}
      {!showsGrid(view) && !page.columns && <Empty view={view} editable={editable} />}
      {list && view.kind === 'list' && !view.selecting && !viewer.offline && (
        <AllAtOnce list={list} view={view} />
      )}
    </div>
  )
}

function Todos(props: ViewProps & { page: Page }): Markup {
  if (props.page.columns) return <Board {...props} />
  return showsGrid(props.view) ? <PageItems {...props} /> : <Rows {...props} />
}

function dayFor(view: View, { user, today }: Viewer): ComposerDay | undefined {
  if (view.kind !== 'upcoming') return undefined
  return { name: longDay(dayToAddOn(view, today), today, user.dateOrder), isAsked: view.add !== undefined }
}

function sectionAddedTo(view: View, viewer: Viewer): string | undefined {
  if (view.kind !== 'list') return undefined
  return sectionsIn(viewer, view.listId).find(({ id }) => id === view.add)?.name
}

function ViewHeading({ viewer, view }: ViewProps): Markup {
  if (view.kind === 'search') return <SearchTop viewer={viewer} view={view} />
  if (view.kind === 'upcoming') {
    return (
      <Heading title={titleOf(view, viewer)} about={say(periodOf(view, viewer))}>
        <PlannerNav viewer={viewer} planner={view} />
      </Heading>
    )
  }
  const { today, user } = viewer
  const about = view.kind === 'trash' ? t('trash.keptFor', { count: LIMITS.trashDays }) : undefined
  return (
    <Heading
      title={titleOf(view, viewer)}
      about={view.kind === 'today' ? say(longDay(today, today, user.dateOrder)) : about}
    >
      {view.kind === 'trash' && <EmptyTrash />}
      {view.kind === 'tag' && !viewer.offline && <TagMenu name={view.tag} />}
    </Heading>
  )
}

/** The list's version is left out, so that a change which moves no count leaves the heading as it was. */
function ListHeading({ list, viewer }: { list: List; viewer: Viewer }): Markup {
  const members = membersIn(viewer, list.id).map(({ username }) => username)
  return <MemoHeading list={{ ...list, version: 0 }} members={members} offline={!!viewer.offline} />
}

const MemoHeading = memoView(
  ({ list, members, offline }: { list: List; members: string[]; offline: boolean }) => {
    const progress = <Progress list={list} />
    const about = canEdit(list) ? progress : rich('list.viewOnly', { progress })
    return (
      <Heading title={nameOfList(list)} about={about}>
        {members.length > 0 && <Avatars names={members} />}
        {!offline && <ListMenu list={list} />}
      </Heading>
    )
  },
  ({ list }) => list.id,
)
