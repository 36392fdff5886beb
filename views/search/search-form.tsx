import { href } from '@/http/routing/href'
import { fieldsOf } from '@/model/search/criteria'
import type { SearchView } from '@/model/view'
import { memoView } from '../memo-view'
import { Icon } from '../parts/icon'
import { t } from '../translate'

/** Given on the search page alone. */
export interface SearchFormProps {
  q?: string
  /** The page's other criteria, which typing must not lose. */
  kept?: Record<string, string>
}

export function searchFormOf(view: SearchView): SearchFormProps {
  const { q: _, ...kept } = fieldsOf(view)
  if (view.editing) kept.editing = view.editing
  return { q: view.q ?? '', kept }
}

/** It takes the focus on the search page, unless the user has turned to the filters. */
export const SearchForm = memoView(
  ({ id, q, kept = {} }: SearchFormProps & { id: string }) => (
    <search>
      <form action={href('/search')} class="search">
        <Icon name="search" />
        <input
          id={id}
          type="search"
          name="q"
          value={q}
          aria-label={t('views.search')}
          placeholder={t('views.search')}
          autocomplete="off"
          dir="auto"
          autofocus={q !== undefined && Object.keys(kept).length === 0}
          hx-get={href('/search')}
          hx-include="closest form"
          hx-trigger="input delay:120ms"
          hx-target="body"
          hx-swap="outerMorph"
          hx-sync="this:replace"
          hx-push-url="true"
        />
        {Object.entries(kept).map(([name, value]) => (
          <input type="hidden" name={name} value={value} />
        ))}
        <kbd class="scripted">/</kbd>
      </form>
    </search>
  ),
  ({ id, q }) => `${id} ${q === undefined}`,
)
