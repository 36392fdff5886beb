import { href } from '@/http/routing/href'
import { asksNothing } from '@/model/search/filter'
import type { SavedSearch } from '@/model/search/saved-search'
import type { SearchView } from '@/model/view'
import { savedSearchOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Button } from '../parts/form'
import { Heading } from '../parts/heading'
import { Menu } from '../parts/menu'
import { t } from '../translate'
import { FILTERS_FORM, SearchFilters } from './filters'
import { SearchActions } from './search-actions'
import { SearchForm, searchFormOf } from './search-form'

/** All that stands above the results of a search, saved or not. */
export function SearchTop({ viewer, view }: { viewer: Viewer; view: SearchView }): Markup {
  const saved = savedSearchOf(viewer, view.savedId)
  const edited = savedSearchOf(viewer, view.editing)
  const back = edited && { href: href('/searches/:id', edited), label: edited.name }
  return (
    <>
      <Heading title={saved?.name ?? t('views.search')} back={back}>
        {!viewer.offline && saved && <SearchMenu search={saved} />}
        {!viewer.offline && !asksNothing(view) && (
          <Button look="quiet" form={FILTERS_FORM} formaction={href('/searches/new')}>
            {edited ? t('search.saveAsNew') : t('search.save')}
          </Button>
        )}
      </Heading>
      {!saved && (
        <div class="mb-2 md:hidden">
          <SearchForm id="page-search" {...searchFormOf(view)} />
        </div>
      )}
      <SearchFilters viewer={viewer} view={view} />
    </>
  )
}

function SearchMenu({ search }: { search: SavedSearch }): Markup {
  return (
    <Menu label={t('search.options')} icon="more" iconOnly>
      <SearchActions search={search} />
    </Menu>
  )
}
