import type { Markup } from '../markup'
import { t } from '../translate'

/** Ends a page of rows, and loads the next as it comes into view. */
export function More({
  id = 'more',
  next,
  sortKey,
}: {
  id?: string
  next: string
  sortKey?: string
}): Markup {
  return (
    <li id={id} data-key={sortKey}>
      <a
        href={next}
        class="btn btn-ghost"
        hx-get={next}
        hx-trigger="click, intersect once rootMargin:300px"
        hx-swap="none"
      >
        {t('rows.more')}
      </a>
    </li>
  )
}
