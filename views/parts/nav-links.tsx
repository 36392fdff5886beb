import { href } from '@/http/routing/href'
import type { Counts } from '@/model/counts'
import type { List } from '@/model/list'
import { nameOfList } from '@/model/list'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { listHref } from '../todos/view-href'
import { say, t } from '../translate'
import { Icon, type IconName } from './icon'

// The links to views, lists and tags, with their counts.

const MOST_TAGS = 20

export interface NavProps {
  viewer: Viewer
  counts: Counts
  /** The path and query of the page. */
  here: string
}

export const pathOf = (address: string): string => address.split('?')[0] ?? ''

export const iconOf = ({ inbox, members }: ListLink): IconName => {
  if (inbox) return 'inbox'
  return members > 1 ? 'people' : 'list'
}

type ListLink = Pick<List, 'id' | 'name' | 'inbox' | 'members' | 'open'>

export interface NavLinksProps {
  lists: ListLink[]
  counts: Counts
  path: string
}

/** Only what the sidebar shows, so that other changes leave it as it was. */
export const navLinksOf = ({ viewer, counts, here }: NavProps): NavLinksProps => ({
  lists: viewer.lists.map(({ id, name, inbox, members, open }) => ({ id, name, inbox, members, open })),
  counts,
  path: pathOf(here),
})

export function NavLinks({ lists: [inbox, ...lists], counts, path }: NavLinksProps): Markup {
  const place = (list: ListLink): Markup => (
    <NavLink
      to={listHref(list)}
      icon={iconOf(list)}
      label={say(nameOfList(list))}
      count={list.open}
      listId={list.id}
      path={path}
    />
  )
  return (
    <div id="places">
      <ul>
        {inbox && place(inbox)}
        <NavLink to={href('/today')} icon="today" label={t('views.today')} count={counts.today} path={path} />
        <NavLink to={href('/upcoming')} icon="upcoming" label={t('views.upcoming')} path={path} />
        <NavLink to={href('/logbook')} icon="logbook" label={t('logbook.title')} path={path} />
        {lists.some(({ members }) => members > 1) && (
          <NavLink
            to={href('/assigned')}
            icon="person"
            label={t('views.assigned')}
            count={counts.assigned}
            path={path}
          />
        )}
      </ul>
      <a href={href('/lists')} class="caption">
        {t('lists.title')}
      </a>
      <ul>
        {lists.map(place)}
        <NavLink to={href('/lists/new')} icon="plus" label={t('lists.new')} path={path} />
      </ul>
      {counts.tags.length > 0 && <p class="caption">{t('navigation.tags')}</p>}
      <ul>
        {counts.tags.slice(0, MOST_TAGS).map(({ name, count }) => (
          <NavLink to={href('/tags/:name', { name })} icon="tag" label={name} count={count} path={path} />
        ))}
        {counts.tags.length > MOST_TAGS && (
          <NavLink to={href('/lists', { fragment: 'tags' })} icon="more" label={t('navigation.allTags')} />
        )}
      </ul>
    </div>
  )
}

interface NavLinkProps {
  to: string
  icon: IconName
  label: string
  count?: number
  /** Names the count, so that it can be updated by itself. */
  listId?: string
  path?: string
}

export const NavLink = memoView(
  ({ to, icon, label, count, listId, path }: NavLinkProps) => (
    <li>
      <a href={to} class="place" aria-current={to === path ? 'page' : undefined}>
        <Icon name={icon} />
        <bdi>{label}</bdi> {count !== undefined && <Count count={count} listId={listId} />}
      </a>
    </li>
  ),
  ({ to, path }) => `${to} ${to === path}`,
)

export function Count({ count, listId }: { count: number; listId?: string }): Markup {
  return (
    <span id={listId && `count-${listId}`} class="count">
      {count || ''}
    </span>
  )
}
