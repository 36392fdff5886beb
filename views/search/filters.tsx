import { filterCount } from '@/model/search/criteria'
import { criteriaOf, type SearchView } from '@/model/view'
import { savedSearchOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Icon } from '../parts/icon'
import { t } from '../translate'
import { FilterFields } from './filter-fields'

export const FILTERS_FORM = 'search-filters'

export function SearchFilters({ viewer, view }: { viewer: Viewer; view: SearchView }): Markup {
  const saved = savedSearchOf(viewer, view.savedId ?? view.editing)
  const count = filterCount(criteriaOf(view, viewer))
  return (
    <details open={!view.savedId && (count > 0 || !!saved)}>
      <summary class="btn btn-ghost -ms-3">
        <Icon name="filter" />
        {t('search.filters')} <span class="count">{count || ''}</span>
      </summary>
      <FilterFields id={FILTERS_FORM} viewer={viewer} view={view} />
    </details>
  )
}
