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

/** Each repeat again, on every date in the range that it will come round. */
export function laterOccurrences(repeats: Todo[], today: string, range: DateRange): Todo[] {
  return repeats.flatMap((todo) => laterDates(todo, today, range).map((dueDate) => ({ ...todo, dueDate })))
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
