import { href } from '@/http/routing/href'
import type { List } from '@/model/list'
import type { Markup } from '../markup'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'
import { t } from '../translate'
import { ListActions } from './list-actions'

/** What can be done with a list as a whole. */
export function ListMenu({ list }: { list: List }): Markup {
  const { id, inbox, role } = list
  return (
    <>
      {!inbox && (
        <a href={href('/lists/:id/share', { id })} class="btn btn-ghost">
          <Icon name="people" />
          <span class="max-sm:sr-only">{role === 'owner' ? t('share.title') : t('share.people')}</span>
        </a>
      )}
      <Menu label={t('list.options')} icon="more" iconOnly>
        <ListActions list={list} />
      </Menu>
    </>
  )
}
