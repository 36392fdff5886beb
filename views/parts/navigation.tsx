import type { List } from '@/model/list'
import type { Tallies, Viewer } from '@/model/viewer'
import { href } from '@/routing/href'
import { type Markup, remembered } from '../markup'
import { listHref } from '../todos/view-href'
import { Icon, type IconName } from './icon'

const MOST_TAGS = 20

export interface Surroundings {
  viewer: Viewer
  tallies: Tallies
  /** The path and query of the page. */
  here: string
}

export const pathOf = (address: string): string => address.split('?')[0] ?? ''

export const iconOf = ({ inbox, members }: List): IconName => {
  if (inbox) return 'inbox'
  return members > 1 ? 'people' : 'list'
}

export function Logo(): Markup {
  return (
    <a href={href('/')} class="logo">
      <Icon name="check" />
      Tickbox
    </a>
  )
}

export function Sidebar({ viewer, tallies, here }: Surroundings): Markup {
  const path = pathOf(here)
  const q =
    path === href('/search') ? (new URLSearchParams(here.slice(path.length)).get('q') ?? '') : undefined
  return (
    <nav class="sidebar" aria-label="Main">
      <Logo />
      <SearchForm id="search" q={q} />
      <Places viewer={viewer} tallies={tallies} here={here} />
      <ul class="mt-auto pt-6">
        <Place to={href('/trash')} icon="trash" label="Trash" path={path} />
        <Place to={href('/settings')} icon="settings" label="Settings" path={path} />
      </ul>
    </nav>
  )
}

/** `q` is given on the search page alone, where the field takes the focus. */
export const SearchForm = remembered(
  ({ id, q }: { id: string; q?: string }) => (
    <search>
      <form action={href('/search')} class="search">
        <Icon name="search" />
        <input
          id={id}
          type="search"
          name="q"
          value={q}
          aria-label="Search"
          placeholder="Search"
          autocomplete="off"
          dir="auto"
          autofocus={q !== undefined}
          hx-get={href('/search')}
          hx-trigger="input delay:120ms"
          hx-target="body"
          hx-swap="outerMorph"
          hx-sync="this:replace"
          hx-push-url="true"
        />
        <kbd class="scripted">/</kbd>
      </form>
    </search>
  ),
  ({ id, q }) => `${id} ${q === undefined}`,
)

export function Places({ viewer, tallies, here }: Surroundings): Markup {
  const path = pathOf(here)
  const place = (list: List): Markup => (
    <Place
      to={listHref(list)}
      icon={iconOf(list)}
      label={list.name}
      count={list.open}
      listId={list.id}
      path={path}
    />
  )
  const [inbox, ...lists] = viewer.lists
  return (
    <div id="places">
      <ul>
        {inbox && place(inbox)}
        <Place to={href('/today')} icon="today" label="Today" count={tallies.today} path={path} />
        <Place to={href('/upcoming')} icon="upcoming" label="Upcoming" path={path} />
        {viewer.people.length > 0 && (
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

const TABS: [to: string, icon: IconName, label: string][] = [
  [href('/'), 'inbox', 'Inbox'],
  [href('/today'), 'today', 'Today'],
  [href('/upcoming'), 'upcoming', 'Upcoming'],
  [href('/search'), 'search', 'Search'],
  [href('/lists'), 'menu', 'Lists'],
]

/** Whatever has no tab of its own is reached through Lists. */
export const tabFor = (here: string): string =>
  TABS.find(([to]) => to === pathOf(here))?.[0] ?? href('/lists')

export const TabBar = remembered(
  ({ current }: { current: string }) => (
    <nav class="tabbar" aria-label="Sections">
      {TABS.map(([to, icon, label]) => (
        <a href={to} aria-current={to === current ? 'true' : undefined}>
          <Icon name={icon} />
          {label}
        </a>
      ))}
    </nav>
  ),
  ({ current }) => current,
)
