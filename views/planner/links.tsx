import { href } from '@/http/routing/href'
import { longDay } from '@/model/dates/words'
import { isGrid, LAYOUTS, type Planner, stepped } from '@/model/planner'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Icon } from '../parts/icon'
import { plannerHref } from '../todos/view-href'
import { t } from '../translate'

export interface PlannerProps {
  viewer: Viewer
  planner: Planner
}

/** For a link that changes only which day is chosen. */
export const KEEPS_SCROLL = 'swap:"outerSync show:none"'

export function PlannerNav({ viewer, planner }: PlannerProps): Markup {
  const { layout: shown = 'list', from } = planner
  const unit = shown === 'month' ? 'month' : 'week'
  const step = (by: 1 | -1): string => plannerHref(stepped(planner, viewer, by))
  return (
    <nav class="planner-nav" aria-label={t('planner.navigation')}>
      <div>
        {(isGrid(planner) || (from && from > viewer.today)) && (
          <a href={step(-1)} aria-label={t(`planner.previous.${unit}`)}>
            <Icon name="back" />
          </a>
        )}
        <a href={plannerHref({ layout: planner.layout })}>{t(`planner.current.${unit}`)}</a>
        <a href={step(1)} aria-label={t(`planner.next.${unit}`)}>
          <Icon name="forward" />
        </a>
      </div>
      <div class="layouts">
        {LAYOUTS.map((layout) => (
          <a href={plannerHref({ layout, from })} aria-current={layout === shown ? 'true' : undefined}>
            {t(`planner.layout.${layout}`)}
          </a>
        ))}
      </div>
    </nav>
  )
}

/** Points the add field at a day. */
export function AddOnDay({
  viewer: { user, today },
  planner,
  date,
}: PlannerProps & { date: string }): Markup {
  const from = isGrid(planner) ? date : planner.from
  return (
    <a
      href={plannerHref({ layout: planner.layout, from, add: date })}
      class="add-on-day"
      aria-label={t('planner.addOn', { day: longDay(date, today, user.dateOrder) })}
      hx-boost={KEEPS_SCROLL}
    >
      <Icon name="plus" />
    </a>
  )
}

/** Where all of a day's todos are listed. */
export const dayHref = (date: string, today: string): string =>
  date < today ? href('/today') : plannerHref({ from: date })
