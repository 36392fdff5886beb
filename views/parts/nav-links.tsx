import { href } from '@/http/routing/href'
import { type Counts, firstTagsOf, SIDEBAR_TAGS, type TagCount } from '@/model/counts'
import type { List } from '@/model/list'
import { canEdit, nameOfList } from '@/model/list'
import type { SavedSearch } from '@/model/search/saved-search'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { listHref } from '../todos/view-href'
import { say, t } from '../translate'
import type { ListLink } from './nav-link'
import { iconOf, NavLink } from './nav-link'

// The links to views, lists and tags, with their counts.

/** The rest are on the Lists page. */
const SIDEBAR_LISTS = 20

export interface NavProps {
  viewer: Viewer
  counts: Counts
  /** The path and query of the page. */
  here: string
}

export const pathOf = (address: string): string => address.split('?')[0] ?? ''

export interface NavLinksProps {
  lists: (ListLink & { editable: boolean })[]
  hasMoreLists: boolean
  isSharing: boolean
  searches: SavedSearch[]
  counts: Counts
  path: string
}

export const hasSharedList = ({ lists }: Viewer): boolean => lists.some(({ members }) => members > 1)

/** The Inbox and the first lists. The list that the page is about comes to the top if it would be folded away. */
export function sidebarLists(lists: List[], path: string): List[] {
  const first = lists.slice(0, 1 + SIDEBAR_LISTS)
  const current = lists.slice(first.length).find(({ id }) => path.includes(id))
  return current ? first.toSpliced(1, 0, current) : first
}

export const countId = (subject: string): string => `count-${subject}`

/** A tag may hold any character, and an id must do as a selector. */
export function tagCountId(name: string): string {
  return countId(`tag-${name.replace(/[^a-z\d]/gu, (character) => `_${character.codePointAt(0)}_`)}`)
}

/** Only what the sidebar shows, so that other changes leave it as it was. */
export function navLinksOf({ viewer, counts, here }: NavProps): NavLinksProps {
  const path = pathOf(here)
  const lists = sidebarLists(viewer.lists, path)
  return {
    lists: lists.map((list) => {
      const { id, name, inbox, members, open } = list
      return { id, name, inbox, members, open, editable: canEdit(list) }
    }),
    hasMoreLists: lists.length < viewer.lists.length,
    isSharing: hasSharedList(viewer),
    searches: viewer.searches,
    counts: { ...counts, tags: firstTagsOf(counts.tags) },
    path,
  }
}

export function NavLinks({
  lists: [inbox, ...lists],
  hasMoreLists,
  isSharing,
  searches,
  counts,
  path,
}: NavLinksProps): Markup {
  const linkTo = (list: NavLinksProps['lists'][number]): Markup => (
    <NavLink
      to={listHref(list)}
      icon={iconOf(list)}
      label={say(nameOfList(list))}
      count={list.open}
      countId={countId(list.id)}
      drop={list.editable ? `listId=${list.id}` : undefined}
      path={path}
    />
  )
  return (
    <div id="places">
      <ul>
        {inbox && linkTo(inbox)}
        <NavLink
          to={href('/today')}
          icon="today"
          label={t('views.today')}
          count={counts.today}
          countId={countId('today')}
          drop="when=today"
          path={path}
        />
        <NavLink to={href('/upcoming')} icon="upcoming" label={t('views.upcoming')} path={path} />
        <NavLink to={href('/logbook')} icon="logbook" label={t('logbook.title')} path={path} />
        {isSharing && (
          <NavLink
            to={href('/assigned')}
            icon="person"
            label={t('views.assigned')}
            count={counts.assigned}
            countId={countId('assigned')}
            path={path}
          />
        )}
      </ul>
      <a href={href('/lists')} class="caption">
        {t('lists.title')}
      </a>
      <ul>
        {lists.map(linkTo)}
        {hasMoreLists && <NavLink to={href('/lists')} icon="more" label={t('navigation.allLists')} />}
        <NavLink to={href('/lists/new')} icon="plus" label={t('lists.new')} path={path} />
      </ul>
      {searches.length > 0 && <p class="caption">{t('navigation.searches')}</p>}
      {searches.length > 0 && <SearchLinks searches={searches} path={path} />}
      <TagLinks tags={counts.tags} path={path} />
    </div>
  )
}

export function SearchLinks({ searches, path }: { searches: SavedSearch[]; path?: string }): Markup {
  return (
    <ul>
      {searches.map(({ id, name }) => (
        <NavLink to={href('/searches/:id', { id })} icon="filter" label={name} path={path} />
      ))}
    </ul>
  )
}

export function TagLinks({ tags, path }: { tags: TagCount[]; path: string }): Markup {
  return (
    <div id="tag-links">
      {tags.length > 0 && <p class="caption">{t('navigation.tags')}</p>}
      <ul>
        {tags.slice(0, SIDEBAR_TAGS).map(({ name, count }) => (
          <NavLink
            to={href('/tags/:name', { name })}
            icon="tag"
            label={name}
            count={count}
            countId={tagCountId(name)}
            path={path}
          />
        ))}
        {tags.length > SIDEBAR_TAGS && (
          <NavLink to={href('/lists', { fragment: 'tags' })} icon="more" label={t('navigation.allTags')} />
        )}
      </ul>
    </div>
  )
}
