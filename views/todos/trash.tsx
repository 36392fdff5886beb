import { href } from '@/http/routing/href'
import type { List } from '@/model/list'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'
import { t } from '../translate'

export function EmptyTrash(): Markup {
  return (
    <div class="needs-rows">
      <Menu label={t('trash.empty')} icon="trash">
        <p class="text-sm">{t('trash.emptyWarning')}</p>
        <Action to={href('/trash/empty')} look="danger">
          {t('trash.confirmEmpty')}
        </Action>
      </Menu>
    </div>
  )
}

export function DeletedLists({ lists }: { lists: List[] }): Markup {
  return (
    <ul aria-label={t('trash.deletedLists')}>
      {lists.map(({ id, name, open, done }) => (
        <Entry title={name} about={t('trash.listSize', { count: open + done, todos: String(open + done) })}>
          <Action
            to={href('/lists/:id/restore', { id })}
            look="quiet"
            aria-label={t('trash.restoreList', { name })}
          >
            <Icon name="restore" />
            {t('actions.restore')}
          </Action>
        </Entry>
      ))}
    </ul>
  )
}
