import { href } from '@/http/routing/href'
import type { MessageKey } from '@/i18n/message'
import { fieldsOf } from '@/model/search/criteria'
import type { SearchView } from '@/model/view'
import { searchAt } from '@/model/view-address'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { t } from '../translate'
import { Icon, type IconName } from './icon'
import { NavLink, NavLinks, type NavLinksProps, type NavProps, navLinksOf, pathOf } from './nav-links'

export function Logo(): Markup {
  return (
    <a href={href('/')} class="logo">
      <Icon name="check" />
      Tickbox
    </a>
  )
}

export function Sidebar(nav: NavProps): Markup {
  const { here } = nav
  const isSearch = pathOf(here) === href('/search')
  const search = isSearch ? searchFormOf(searchAt(here.slice(pathOf(here).length))) : undefined
  return <Side search={search} {...navLinksOf(nav)} />
}

const Side = memoView(
  ({ search, ...places }: NavLinksProps & { search?: SearchFormProps }) => (
    <nav class="sidebar" aria-label={t('navigation.sidebar')}>
      <Logo />
      <SearchForm id="search" {...search} />
      <NavLinks {...places} />
      <ul class="mt-auto border-base-300 border-t pt-2">
        <NavLink to={href('/trash')} icon="trash" label={t('views.trash')} path={places.path} />
        <NavLink to={href('/settings')} icon="settings" label={t('settings.title')} path={places.path} />
      </ul>
    </nav>
  ),
  ({ lists, path }) => `${lists[0]?.id} ${path}`,
)

/** Given on the search page alone. */
interface SearchFormProps {
  q?: string
  /** The page's other criteria, which typing must not lose. */
  kept?: Record<string, string>
}

export function searchFormOf(view: SearchView): SearchFormProps {
  const { q: _, ...kept } = fieldsOf(view)
  if (view.editing) kept.editing = view.editing
  return { q: view.q ?? '', kept }
}

/** It takes the focus on the search page, unless the user has turned to the filters. */
export const SearchForm = memoView(
  ({ id, q, kept = {} }: SearchFormProps & { id: string }) => (
    <search>
      <form action={href('/search')} class="search">
        <Icon name="search" />
        <input
          id={id}
          type="search"
          name="q"
          value={q}
          aria-label={t('views.search')}
          placeholder={t('views.search')}
          autocomplete="off"
          dir="auto"
          autofocus={q !== undefined && Object.keys(kept).length === 0}
          hx-get={href('/search')}
          hx-include="closest form"
          hx-trigger="input delay:120ms"
          hx-target="body"
          hx-swap="outerMorph"
          hx-sync="this:replace"
          hx-push-url="true"
        />
        {Object.entries(kept).map(([name, value]) => (
          <input type="hidden" name={name} value={value} />
        ))}
        <kbd class="scripted">/</kbd>
      </form>
    </search>
  ),
  ({ id, q }) => `${id} ${q === undefined}`,
)

const TABS: [to: string, icon: IconName, label: MessageKey][] = [
  [href('/'), 'inbox', 'views.inbox'],
  [href('/today'), 'today', 'views.today'],
  [href('/upcoming'), 'upcoming', 'views.upcoming'],
  [href('/search'), 'search', 'views.search'],
  [href('/lists'), 'menu', 'lists.title'],
]

/** Whatever has no tab of its own is reached through Lists, except a todo, which is reached from anywhere. */
export function tabFor(here: string): string {
  const other = here.startsWith(href('/todos')) ? '' : href('/lists')
  return TABS.find(([to]) => to === pathOf(here))?.[0] ?? other
}

export function TabBar({ current }: { current: string }): Markup {
  return (
    <nav class="tabbar" aria-label={t('navigation.tabBar')}>
      {TABS.map(([to, icon, label]) => (
        <a href={to} aria-current={to === current ? 'true' : undefined}>
          <Icon name={icon} />
          {t(label)}
        </a>
      ))}
    </nav>
  )
}
