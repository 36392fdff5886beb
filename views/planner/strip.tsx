import { dateParts, weekday } from '@/model/dates/calendar'
import { longDay } from '@/model/dates/words'
import { chosenDay, daysIn, rangeOf } from '@/model/planner'
import type { Markup, Parent } from '../markup'
import { plannerHref } from '../todos/view-href'
import { say, t } from '../translate'
import { KEEPS_SCROLL, type PlannerProps } from './links'

/** Days to choose from, where there is no room for columns. */
export function Strip({ children }: Parent): Markup {
  return (
    <nav class="strip" aria-label={t('planner.days')} hx-boost:inherited={KEEPS_SCROLL}>
      {children}
    </nav>
  )
}

/** The week that the list starts in. A list is read a page at a time, so it has no totals, and no past. */
export function ListStrip({ viewer, planner }: PlannerProps): Markup {
  const week = rangeOf({ layout: 'week', from: chosenDay(planner, viewer.today) }, viewer)
  return (
    <div class="mt-2 md:hidden">
      <Strip>
        {daysIn(week).map((date) =>
          date < viewer.today ? (
            <span class="past">
              <DayName date={date} />
            </span>
          ) : (
            <StripDay viewer={viewer} planner={planner} date={date} />
          ),
        )}
      </Strip>
    </div>
  )
}

export function StripDay({
  viewer,
  planner,
  date,
  total,
}: PlannerProps & { date: string; total?: number }): Markup {
  const { user, today } = viewer
  const day = longDay(date, today, user.dateOrder)
  return (
    <a
      href={plannerHref({ layout: planner.layout, from: date })}
      class={tenseOf(date, today)}
      aria-current={date === chosenDay(planner, today) ? 'date' : undefined}
      aria-label={total === undefined ? say(day) : t('planner.dayWithCount', { day, count: total })}
      data-drop={`dueDate=${date}`}
    >
      <DayName date={date} />
      {!!total && <i />}
    </a>
  )
}

function DayName({ date }: { date: string }): Markup {
  return (
    <>
      <small>{say({ weekday: weekday(date), style: 'short' })}</small> {dateParts(date).day}
    </>
  )
}

export function tenseOf(date: string, today: string): string | undefined {
  if (date === today) return 'today'
  return date < today ? 'past' : undefined
}
