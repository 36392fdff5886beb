import { href } from '@/http/routing/href'
import type { Counts } from '@/model/counts'
import type { List } from '@/model/list'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Form } from '../parts/form'
import { Heading } from '../parts/heading'
import { Icon } from '../parts/icon'
import { Count, iconOf, NavLink } from '../parts/nav-link'
import { SearchLinks } from '../parts/nav-links'
import { listHref } from '../todos/view-href'
import { t } from '../translate'

interface ListsPageProps {
  viewer: Viewer
  counts: Counts
  /** The arrows are shown only when asked for. */
  reordering?: boolean
}

export const REORDER_LISTS = href('/lists', { query: { reorder: '1' } })

/** Where lists are put in order. On a phone it also stands in for the sidebar. */
export function ListsPage({ viewer, counts, reordering = false }: ListsPageProps): Markup {
  const lists = viewer.lists.filter((list) => !list.inbox)
  const canReorder = lists.length > 1 && !viewer.offline
  return (
    <div class="directory">
      <Heading title={t('lists.title')}>
        {canReorder && (
          <a href={reordering ? href('/lists') : REORDER_LISTS} class="btn btn-ghost">
            {reordering ? t('lists.stopReordering') : t('lists.reorder')}
          </a>
        )}
        <a href={href('/lists/new')} class="btn btn-primary">
          <Icon name="plus" />
          {t('lists.new')}
        </a>
      </Heading>
      {lists.length === 0 && <p class="muted text-sm">{t('lists.onlyInbox')}</p>}
      <ul>
        {lists.map((list) => (
          <ListEntry list={list} movable={canReorder && reordering} />
        ))}
      </ul>
      {viewer.searches.length > 0 && (
        <>
          <h2 class="caption">{t('navigation.searches')}</h2>
          <SearchLinks searches={viewer.searches} />
        </>
      )}
      {counts.tags.length > 0 && (
        <h2 id="tags" class="caption">
          {t('navigation.tags')}
        </h2>
      )}
      <ul>
        {counts.tags.map(({ name, count }) => (
          <NavLink to={href('/tags/:name', { name })} icon="tag" label={name} count={count} />
        ))}
      </ul>
      <ul class="mt-6 border-base-300 border-t pt-4 md:hidden">
        {viewer.people.length > 0 && (
          <NavLink to={href('/assigned')} icon="person" label={t('views.assigned')} count={counts.assigned} />
        )}
        <NavLink to={href('/logbook')} icon="logbook" label={t('logbook.title')} />
        <NavLink to={href('/trash')} icon="trash" label={t('views.trash')} />
        <NavLink to={href('/settings')} icon="settings" label={t('settings.title')} />
      </ul>
    </div>
  )
}

function ListEntry({ list, movable }: { list: List; movable: boolean }): Markup {
  return (
    <li id={`list-${list.id}`} class="flex items-center">
      <a href={listHref(list)} class="nav-link min-w-0 grow">
        <Icon name={iconOf(list)} />
        <bdi>{list.name}</bdi> <Count count={list.open} />
      </a>
      {movable && (
        <Form action={href('/lists/:id/move', list)} class="flex">
          {(['up', 'down'] as const).map((direction) => (
            <button
              type="submit"
              id={`${direction}-${list.id}`}
              class="btn btn-ghost btn-square"
              name="direction"
              value={direction}
              aria-label={t(`lists.move.${direction}`, { name: list.name })}
            >
              <Icon name={direction} />
            </button>
          ))}
        </Form>
      )}
    </li>
  )
}
