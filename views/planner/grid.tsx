import { href } from '@/http/routing/href'
import { asPlanned, chosenDay, daysIn, OVERDUE_ROWS, overdueBefore, rangeOf, rowsIn } from '@/model/planner'
import { compareCursors } from '@/model/todo/cursor'
import type { Todo } from '@/model/todo/todo'
import type { Page } from '@/model/view'
import type { Markup } from '../markup'
import { rich, say, t } from '../translate'
import { keyByDay, Later, laterOccurrences } from './later'
import { AddOnDay, dayHref, type PlannerProps } from './links'
import { Strip, StripDay, tenseOf } from './strip'

interface GridProps extends PlannerProps {
  page: Page
  /** Renders a todo as an ordinary row. */
  row: (todo: Todo, isUnderItsDay: boolean) => Markup
}

interface Day {
  date: string
  /** As many as there is room for. */
  todos: Todo[]
  later: Todo[]
  total: number
}

/** A week or a month. Where there is no room for columns, the strip chooses one day to show. */
export function Grid(props: GridProps): Markup {
  const { viewer, planner, page } = props
  const range = rangeOf(planner, viewer)
  const cutoff = overdueBefore(range, viewer.today)
  const planned = (todo: Todo): Todo => asPlanned(todo, planner, viewer)
  const overdue = page.todos.filter(({ dueDate }) => dueDate && dueDate < cutoff)
  const upcoming = laterOccurrences(page.repeats ?? [], viewer.today, range)

  const days = daysIn(range).map((date): Day => {
    const isOnDay = ({ dueDate }: Todo): boolean => dueDate === date && date >= cutoff
    const room = rowsIn(date, planner, viewer.today)
    const todos = page.todos.filter((todo) => isOnDay(planned(todo))).sort(inOrderOf(props))
    const later = upcoming.filter(isOnDay)
    const total = (page.dayCounts?.[date] ?? todos.length) + later.length
    return {
      date,
      total,
      todos: todos.slice(0, room),
      later: later.slice(0, Math.max(0, room - todos.length)),
    }
  })
  return (
    <div id="planner" class={planner.layout}>
      <Strip>
        {days.map(({ date, total }) => (
          <StripDay viewer={viewer} planner={planner} date={date} total={total} />
        ))}
      </Strip>
      <div class="days">
        {days.map((day) => (
          <Column {...props} day={day} />
        ))}
      </div>
      <Overdue todos={overdue} row={props.row} />
    </div>
  )
}

function inOrderOf({ viewer, planner }: PlannerProps): (a: Todo, b: Todo) => number {
  const keyOf = (todo: Todo): string => keyByDay(asPlanned(todo, planner, viewer))
  return (a, b) => compareCursors(keyOf(a), keyOf(b))
}

function Column({ viewer, planner, row, day }: GridProps & { day: Day }): Markup {
  const { date, todos, later, total } = day
  const { today } = viewer
  const items = [...todos, ...later].sort(inOrderOf({ viewer, planner }))
  const name = say({ date, style: 'weekdayDay' })
  return (
    <section
      id={`day-${date}`}
      class={tenseOf(date, today)}
      data-chosen={date === chosenDay(planner, today) ? '' : undefined}
      data-drop={`dueDate=${date}`}
    >
      <header>
        <h2 aria-current={date === today ? 'date' : undefined}>{name}</h2>
        <AddOnDay viewer={viewer} planner={planner} date={date} />
      </header>
      <ul id={`rows-${date}`} class="rows">
        {items.map((todo) =>
          later.includes(todo) ? <Later viewer={viewer} todo={todo} /> : row(todo, true),
        )}
      </ul>
      <p class="free">{t('planner.free')}</p>
      {total > items.length && (
        <a href={dayHref(date, today)} class="rest">
          {t('planner.rest', { count: total - items.length })}
        </a>
      )}
    </section>
  )
}

function Overdue({ todos, row }: Pick<GridProps, 'row'> & { todos: Todo[] }): Markup {
  return (
    <section id="late">
      <h2>{rich('planner.overdue', { hint: <span class="scripted">{t('planner.dragHint')}</span> })}</h2>
      <ul id="rows-overdue" class="rows">
        {todos.slice(0, OVERDUE_ROWS).map((todo) => row(todo, false))}
      </ul>
      {todos.length > OVERDUE_ROWS && (
        <a href={href('/today')} class="rest">
          {t('planner.allOverdue')}
        </a>
      )}
    </section>
  )
}
