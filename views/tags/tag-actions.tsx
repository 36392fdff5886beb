import { href } from '@/http/routing/href'
import type { Markup } from '../markup'
import { Action } from '../parts/form'
import { Icon } from '../parts/icon'
import { t } from '../translate'

export function TagActions({ name }: { name: string }): Markup {
  return (
    <>
      <a href={href('/tags/:name/rename', { name })} class="btn btn-ghost">
        <Icon name="pencil" />
        {t('tags.rename')}
      </a>
      <Action to={href('/tags/:name/delete', { name })} look="quiet">
        <Icon name="trash" />
        {t('tags.delete')}
      </Action>
    </>
  )
}
