import type { Page, View } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import type { Markup, Parent } from '../markup'
import { t } from '../translate'
import { hrefOf } from './view-href'

export const LATER_ID = 'later'

/** A list's todos that have not started. It stands between the open and the completed, and changes as a whole. */
export function LaterFold({
  viewer,
  view,
  page,
  children,
}: Parent & { viewer: Viewer; view: View; page: Page }): Markup {
  return (
    <li id={LATER_ID} data-key="0_Infinity_">
      <details>
        <summary>
          <h2>{t('rows.later')}</h2>
          {page.todos.length}
          {page.next && '+'}
        </summary>
        <ul id="later-rows" class="rows">
          {children}
        </ul>
        {page.next && (
          <a href={hrefOf(view, viewer.user, { after: page.next })} class="btn btn-ghost">
            {t('rows.more')}
          </a>
        )}
      </details>
    </li>
  )
}
