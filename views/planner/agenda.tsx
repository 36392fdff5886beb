import { addDays } from '@/model/dates/calendar'
import { dayInWords, longDay } from '@/model/dates/words'
import { asPlanned, chosenDay, daysIn, type Planner, rangeOf } from '@/model/planner'
import { compareCursors } from '@/model/todo/cursor'
import { dueKey } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import type { Page } from '@/model/view'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { say, t } from '../translate'
import { keyByDay, Later, laterId, laterOccurrences } from './later'
import { AddOnDay, type PlannerProps } from './links'

interface AgendaProps extends PlannerProps {
  page: Page
  /** Renders a todo as an ordinary row. */
  row: (todo: Todo) => Markup
}

const dayKey = (date: string): string => `${dueKey(date, '00:00')}_-Infinity_`

/** These days are shown even when nothing is due. */
function firstWeekOf(planner: Planner, today: string): string[] {
  const first = chosenDay(planner, today)
  return daysIn({ first, last: addDays(first, 6) })
}

/** Upcoming as a list: a page's rows, with the days and later occurrences that fall among them. */
export function Agenda({ viewer, planner, page, row }: AgendaProps): Markup {
  const { todos, after, next, repeats = [] } = page
  const isOnPage = (key: string): boolean =>
    (!after || compareCursors(key, after) > 0) && (!next || compareCursors(key, next) <= 0)
  const later = laterOccurrences(repeats, viewer.today, rangeOf(planner, viewer)).filter((todo) =>
    isOnPage(keyByDay(todo)),
  )
  const planned = (todo: Todo): Todo => asPlanned(todo, planner, viewer)
  const days = new Set([
    ...firstWeekOf(planner, viewer.today).filter((date) => isOnPage(dayKey(date))),
    ...[...todos.map(planned), ...later].flatMap(({ dueDate }) => dueDate ?? []),
  ])
  const items = [
    ...[...days].map((date) => ({ key: dayKey(date), markup: <Day {...{ viewer, planner, date }} /> })),
    ...todos.map((todo) => ({ key: keyByDay(planned(todo)), markup: row(todo) })),
    ...later.map((todo) => ({ key: keyByDay(todo), markup: <Later viewer={viewer} todo={todo} /> })),
  ]
  return <>{items.sort((a, b) => compareCursors(a.key, b.key)).map(({ markup }) => markup)}</>
}

/** The ids under which a page may be showing later occurrences that these todos no longer have. */
export function endedOccurrences(ids: string[], todos: Todo[], { viewer, planner }: PlannerProps): string[] {
  const range = rangeOf(planner, viewer)
  const kept = new Set(
    laterOccurrences(todos, viewer.today, range).map(({ id, dueDate }) => laterId(id, dueDate)),
  )
  return ids.flatMap((id) => daysIn(range).map((date) => laterId(id, date))).filter((id) => !kept.has(id))
}

/** A day's heading. In Upcoming, a todo can be added to it or dropped on it. */
function Day({ viewer, planner, date }: { viewer: Viewer; planner: Planner; date: string }): Markup {
  const { user, today } = viewer
  const day = longDay(date, today, user.dateOrder)
  const isNear = date === today || date === addDays(today, 1)
  const stays = firstWeekOf(planner, today).includes(date)
  return (
    <li
      id={`day-${date}`}
      class={stays ? 'day stays' : 'day'}
      data-key={dayKey(date)}
      data-drop={`dueDate=${date}`}
    >
      <h2>{isNear ? t('rows.nearDay', { name: dayInWords(date, today, user.dateOrder), day }) : say(day)}</h2>
      <AddOnDay viewer={viewer} planner={planner} date={date} />
    </li>
  )
}
