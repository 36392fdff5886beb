import type { List } from '@/model/list'
import type { Tallies, Viewer } from '@/model/viewer'
import { href } from '@/http/routing/href'
import { type Markup, remembered } from '../markup'
import { listHref } from '../todos/view-href'
import { Icon, type IconName } from './icon'

// The links to views, lists and tags, with their counts.

const MOST_TAGS = 20

export interface Surroundings {
  viewer: Viewer
  tallies: Tallies
  /** The path and query of the page. */
  here: string
}

export const pathOf = (address: string): string => address.split('?')[0] ?? ''

export const iconOf = ({ inbox, members }: ListPlace): IconName => {
  if (inbox) return 'inbox'
  return members > 1 ? 'people' : 'list'
}

type ListPlace = Pick<List, 'id' | 'name' | 'inbox' | 'members' | 'open'>

export interface PlacesProps {
  lists: ListPlace[]
  tallies: Tallies
  path: string
}

/** Only what the sidebar shows, so that other changes leave it as it was. */
export const placesOf = ({ viewer, tallies, here }: Surroundings): PlacesProps => ({
  lists: viewer.lists.map(({ id, name, inbox, members, open }) => ({ id, name, inbox, members, open })),
  tallies,
  path: pathOf(here),
})

export function Places({ lists: [inbox, ...lists], tallies, path }: PlacesProps): Markup {
  const place = (list: ListPlace): Markup => (
    <Place
      to={listHref(list)}
      icon={iconOf(list)}
      label={list.name}
      count={list.open}
      listId={list.id}
      path={path}
    />
  )
  return (
    <div id="places">
      <ul>
        {inbox && place(inbox)}
        <Place to={href('/today')} icon="today" label="Today" count={tallies.today} path={path} />
        <Place to={href('/upcoming')} icon="upcoming" label="Upcoming" path={path} />
        {lists.some(({ members }) => members > 1) && (
          <Place
            to={href('/assigned')}
            icon="person"
            label="Assigned to me"
            count={tallies.assigned}
            path={path}
          />
        )}
      </ul>
      <a href={href('/lists')} class="caption">
        Lists
      </a>
      <ul>
        {lists.map(place)}
        <Place to={href('/lists/new')} icon="plus" label="New list" path={path} />
      </ul>
      {tallies.tags.length > 0 && <p class="caption">Tags</p>}
      <ul>
        {tallies.tags.slice(0, MOST_TAGS).map(({ name, count }) => (
          <Place to={href('/tags/:name', { name })} icon="tag" label={name} count={count} path={path} />
        ))}
        {tallies.tags.length > MOST_TAGS && (
          <Place to={href('/lists', { fragment: 'tags' })} icon="more" label="All tags" />
        )}
      </ul>
    </div>
  )
}

interface PlaceProps {
  to: string
  icon: IconName
  label: string
  count?: number
  /** Names the count, so that it can be updated by itself. */
  listId?: string
  path?: string
}

export const Place = remembered(
  ({ to, icon, label, count, listId, path }: PlaceProps) => (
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
