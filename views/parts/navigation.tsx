import { href } from '@/http/routing/href'
import type { MessageKey } from '@/i18n/message'
import { searchAt } from '@/model/view-address'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import type { SearchFormProps } from '../search/search-form'
import { SearchForm, searchFormOf } from '../search/search-form'
import { t } from '../translate'
import { Icon, type IconName } from './icon'
import { NavLink } from './nav-link'
import { NavLinks, type NavLinksProps, type NavProps, navLinksOf, pathOf } from './nav-links'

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

const TABS: [to: string, icon: IconName, label: MessageKey][] = [
  [href('/'), 'inbox', 'navigation.inboxTab'],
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
