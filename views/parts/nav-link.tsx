import type { List } from '@/model/list'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { Icon, type IconName } from './icon'

interface NavLinkProps {
  to: string
  icon: IconName
  label: string
  count?: number
  /** Names the count, so that it can be updated by itself. */
  countId?: string
  /** The fields that a row posts when it is dropped here. */
  drop?: string
  path?: string
}

export const NavLink = memoView(
  ({ to, icon, label, count, countId, drop, path }: NavLinkProps) => (
    <li>
      <a
        href={to}
        class="nav-link"
        aria-current={to === path ? 'page' : undefined}
        data-drop={to === path ? undefined : drop}
      >
        <Icon name={icon} />
        <bdi>{label}</bdi> {count !== undefined && <Count count={count} id={countId} />}
      </a>
    </li>
  ),
  ({ to, countId, path }) => `${to} ${countId} ${to === path}`,
)

export function Count({ count, id }: { count: number; id?: string }): Markup {
  return (
    <span id={id} class="count">
      {count || ''}
    </span>
  )
}

export const iconOf = ({ inbox, members }: ListLink): IconName => {
  if (inbox) return 'inbox'
  return members > 1 ? 'people' : 'list'
}

export type ListLink = Pick<List, 'id' | 'name' | 'inbox' | 'members' | 'open'>
