import type { Markup } from '../markup'
import { Menu } from '../parts/menu'
import { t } from '../translate'
import { TagActions } from './tag-actions'

export function TagMenu({ name }: { name: string }): Markup {
  return (
    <div id="tag-menu">
      <Menu label={t('tags.options')} icon="more" iconOnly>
        <TagActions name={name} />
      </Menu>
    </div>
  )
}
