import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import { dayInWords, withTime } from '@/model/dates/words'
import { describeRepeat } from '@/model/repeat/words'
import type { Term } from '@/model/todo/search'
import { markMatches, type Segment } from '@/model/todo/search-marks'
import type { Todo } from '@/model/todo/todo'
import type { DateOrder, TimeFormat } from '@/model/user'
import type { Viewer } from '@/model/viewer'
import type { Markup, Parent } from '../markup'
import { Icon, type IconName } from '../parts/icon'
import { say, t } from '../translate'

export interface FactsProps {
  todo: Todo
  today: string
  dateOrder: DateOrder
  timeFormat: TimeFormat
  assignee?: string
  /** A change to it has not been sent yet. */
  waiting?: boolean
  /** Given in views that mix lists. */
  listName?: Text
  /** What was searched for. */
  terms?: Term[]
}

export function factsFor({ user, today, people, offline }: Viewer, todo: Todo): FactsProps {
  const assignee = todo.assigneeId ? people.find(({ id }) => id === todo.assigneeId)?.username : undefined
  return {
    todo,
    today,
    dateOrder: user.dateOrder,
    timeFormat: user.timeFormat,
    assignee,
    waiting: offline?.waiting.includes(todo.id),
  }
}

/** The small line under a title. A plain todo has none. */
export function Facts(props: FactsProps): Markup {
  const { todo, dateOrder, assignee, listName, terms, waiting } = props
  const subtasks = { done: String(todo.subtasksDone), total: String(todo.subtasks) }
  const facts = [
    waiting && <Fact icon="offline">{t('todo.waiting')}</Fact>,
    todo.dueDate && <Due {...props} date={todo.dueDate} />,
    todo.repeat && <Fact icon="repeat">{say(describeRepeat(todo.repeat, todo.repeatFrom, dateOrder))}</Fact>,
    todo.priority && <Fact icon="flag">{t(`priority.${todo.priority}`)}</Fact>,
    todo.subtasks > 0 && <Fact icon="subtasks">{t('todo.subtasksDone', subtasks)}</Fact>,
    todo.notes.trim() && <Fact icon="notes">{t('fields.notes')}</Fact>,
    assignee && <Fact icon="person">{assignee}</Fact>,
    ...todo.tags.map((name) => (
      <a href={href('/tags/:name', { name })} dir="auto">
        <Marked text={`#${name}`} terms={terms} />
      </a>
    )),
    listName && <Fact icon="list">{say(listName)}</Fact>,
  ].filter(Boolean)
  return <>{facts.length > 0 && <p class="facts">{facts}</p>}</>
}

function Due({ todo, date, today, dateOrder, timeFormat }: FactsProps & { date: string }): Markup {
  const isOpen = todo.completedAt === null && todo.deletedAt === null
  const isOverdue = isOpen && date < today
  const urgency = isOverdue ? 'text-error' : 'text-primary'
  return (
    <span class={isOpen && date <= today ? urgency : undefined}>
      <Icon name={isOverdue ? 'alert' : 'calendar'} />
      {isOverdue && <span class="sr-only">{t('todo.overdue')} </span>}
      {say(withTime(dayInWords(date, today, dateOrder), todo.dueTime, timeFormat))}
    </span>
  )
}

function Fact({ icon, children }: Parent & { icon: IconName }): Markup {
  return (
    <span>
      <Icon name={icon} />
      <bdi>{children}</bdi>
    </span>
  )
}

export function Marked({ text, terms }: { text: string; terms?: Term[] }): Markup {
  return <Segments segments={terms ? markMatches(text, terms) : [{ text, match: false }]} />
}

export function Segments({ segments }: { segments: Segment[] }): Markup {
  return <>{segments.map(({ text, match }) => (match ? <mark>{text}</mark> : text))}</>
}
