import { href } from '@/http/routing/href'
import type { Markup } from '../markup'
import { Action } from '../parts/form'
import { Icon } from '../parts/icon'
import { Menu } from '../parts/menu'
import { t } from '../translate'

export function TagMenu({ name }: { name: string }): Markup {
  return (
    <div id="tag-menu">
      <Menu label={t('tags.options')} icon="more" iconOnly>
        <a href={href('/tags/:name/rename', { name })} class="btn btn-ghost">
          <Icon name="pencil" />
          {t('tags.rename')}
        </a>
        <Action to={href('/tags/:name/delete', { name })} look="quiet">
          <Icon name="trash" />
          {t('tags.delete')}
        </Action>
      </Menu>
    </div>
  )
}
