import { LIMITS } from '@/model/limits'
import { filterCount } from '@/model/search/criteria'
import type { View } from '@/model/view'
import type { Markup } from '../markup'
import { memoView } from '../memo-view'
import { Icon, type IconName } from '../parts/icon'
import { t } from '../translate'

const ICONS = {
  all: 'inbox',
  active: 'check',
  completed: 'subtasks',
  viewOnly: 'list',
  today: 'today',
  upcoming: 'upcoming',
  assigned: 'person',
  tag: 'tag',
  search: 'search',
  noMatches: 'search',
  noFilterMatches: 'filter',
  trash: 'trash',
  todo: 'subtasks',
} satisfies Record<string, IconName>

type Situation = keyof typeof ICONS

/** It is always in the page. The stylesheet shows it when there is no row, however the last one left. */
export function Empty({ view, editable }: { view: View; editable: boolean }): Markup {
  return <EmptyState situation={situationOf(view, editable)} />
}

const EmptyState = memoView(
  ({ situation }: { situation: Situation }) => (
    <div class="empty">
      <Icon name={ICONS[situation]} />
      <h2>{t(`empty.title.${situation}`)}</h2>
      <p>
        {situation === 'trash'
          ? t('empty.hint.trash', { count: LIMITS.trashDays })
          : t(`empty.hint.${situation}`)}
      </p>
    </div>
  ),
  ({ situation }) => situation,
)

function situationOf(view: View, editable: boolean): Situation {
  if (view.kind === 'list') return editable ? view.filter : 'viewOnly'
  if (view.kind === 'search' && (view.savedId || filterCount(view) > 0)) return 'noFilterMatches'
  if (view.kind === 'search' && view.q?.trim()) return 'noMatches'
  return view.kind
}
