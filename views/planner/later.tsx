import { addDays, daysBetween, isDate } from '@/model/dates/calendar'
import { timeInWords } from '@/model/dates/words'
import type { DateRange } from '@/model/planner'
import { laterDates } from '@/model/repeat/later'
import { cursorOf } from '@/model/todo/sorting'
import type { Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Icon } from '../parts/icon'
import { say, t } from '../translate'

export const laterId = (todoId: string, date: string | null): string => `later-${todoId}-${date}`

export const keyByDay = (todo: Todo): string => cursorOf(todo, ['due', 'order'])

/** Each repeat again, on every date in the range that it will come round, or start if it has a start date. */
export function laterOccurrences(repeats: Todo[], today: string, range: DateRange): Todo[] {
  return repeats.flatMap((todo) => {
    const gap = todo.startDate && todo.dueDate ? daysBetween(todo.startDate, todo.dueDate) : 0
    const due = { first: addDays(range.first, gap), last: addDays(range.last, gap) }
    const dueTime = gap === 0 ? todo.dueTime : null
    const dates = isDate(due.last) ? laterDates(todo, today, due) : []
    return dates.map((date) => ({ ...todo, startDate: null, dueDate: addDays(date, -gap), dueTime }))
  })
}

/** An occurrence that does not exist yet, so there is nothing to tick, open or drag. */
export function Later({ viewer, todo }: { viewer: Viewer; todo: Todo }): Markup {
  return (
    <li id={laterId(todo.id, todo.dueDate)} class="later" data-key={keyByDay(todo)}>
      <Icon name="repeat" />
      <p>
        <span class="sr-only">{t('planner.later')} </span>
        <bdi>{todo.title}</bdi>
        {todo.dueTime && <small>{say(timeInWords(todo.dueTime, viewer.user.timeFormat))}</small>}
      </p>
    </li>
  )
}
