import { href } from '@/http/routing/href'
import type { SavedSearch } from '@/model/search/saved-search'
import type { Markup } from '../markup'
import { Action } from '../parts/form'
import { Icon } from '../parts/icon'
import { t } from '../translate'

export function SearchActions({ search }: { search: SavedSearch }): Markup {
  return (
    <>
      <a href={href('/searches/:id/rename', search)} class="btn btn-ghost">
        <Icon name="pencil" />
        {t('search.rename')}
      </a>
      <Action to={href('/searches/:id/delete', search)} look="quiet">
        <Icon name="trash" />
        {t('search.delete')}
      </Action>
    </>
  )
}
