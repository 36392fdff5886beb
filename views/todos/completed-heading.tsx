import type { View } from '@/model/view'
import type { Markup } from '../markup'
import { t } from '../translate'

/** Whether a view has completed todos below its open ones. */
export function headsCompleted(view: View): boolean {
  if (view.kind === 'list') return view.filter === 'all'
  return view.kind === 'tag' || view.kind === 'search'
}

/** While it is closed, the stylesheet hides all that follows it. The script remembers that under `data-fold`. */
export function CompletedHeading({ view }: { view: View }): Markup {
  return (
    <li id="completed-heading" class="day" data-key="1_-Infinity_">
      <details open data-fold={view.kind === 'list' ? view.listId : view.kind}>
        <summary>
          <h2>{t('rows.completed')}</h2>
        </summary>
      </details>
    </li>
  )
}
