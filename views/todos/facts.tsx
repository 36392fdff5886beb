import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import { dayInPhrase, dayInWords, timeInWords, withTime } from '@/model/dates/words'
import { instantAt, wallClock } from '@/model/dates/zones'
import { describeRepeat } from '@/model/repeat/words'
import { findLinks } from '@/model/todo/links'
import type { Term } from '@/model/todo/search'
import { isLater } from '@/model/todo/start'
import { isOverdue, type Todo } from '@/model/todo/todo'
import type { Settings } from '@/model/user'
import { listOf, type Viewer } from '@/model/viewer'
import { usernameOf } from '../activity/names'
import type { Markup } from '../markup'
import { Sending } from '../offline/sending'
import { say, t } from '../translate'
import { Marked } from './marked'

// The stylesheet draws each fact's icon from its class, which keeps fifty rows small.

export interface FactsProps extends Pick<Settings, 'dateOrder' | 'timeFormat' | 'timeZone'> {
  todo: Todo
  today: string
  overdue?: boolean
  /** Who completed it, on a shared list. */
  completer?: string
  /** A change to it is waiting for a connection, or else the todo or a change to it is on its way. */
  waiting?: 'offline' | 'new' | 'changed'
  /** Given in views that mix lists. */
  listName?: Text
  /** Given for a subtask that is shown away from its parent. */
  parentTitle?: string
  /** The day and the tag that a heading above it names already. */
  headingDay?: string
  headingTag?: string
  /** The link that shows or hides its subtasks. */
  fold?: { href: string; unfolded: boolean }
  /** What was searched for. */
  terms?: Term[]
}

export function factsFor(viewer: Viewer, todo: Todo): FactsProps {
  const { user, today, now } = viewer
  const isShared = (listOf(viewer, todo.listId)?.members ?? 1) > 1
  return {
    todo,
    today,
    dateOrder: user.dateOrder,
    timeFormat: user.timeFormat,
    timeZone: user.timeZone,
    overdue: isOverdue(todo, { date: today, time: wallClock(now, user.timeZone).time }),
    completer: isShared ? usernameOf(viewer, todo.completedBy) : undefined,
    waiting: waitingOf(viewer, todo),
  }
}

function waitingOf({ offline, unsent }: Viewer, { id }: Todo): FactsProps['waiting'] {
  const first = unsent?.find(({ todoId }) => todoId === id)
  if (!first) return undefined
  if (offline) return 'offline'
  return first.kind === 'add' ? 'new' : 'changed'
}

/** The small line under a title. A plain todo has none. */
export function Facts(props: FactsProps): Markup {
  const { todo, listName, parentTitle, headingTag, terms, waiting } = props
  const completedOn = todo.completedAt && wallClock(new Date(todo.completedAt), props.timeZone).date
  const dueDate = todo.dueDate === completedOn ? null : todo.dueDate
  const saysDue = dueDate && (todo.dueTime || dueDate !== props.headingDay)
  // Once it has started, that is worth saying only where no due date explains why it is in Today.
  const saysStart = isLater(todo, props.today) || (!todo.dueDate && !completedOn)
  const tags = todo.tags.filter((name) => name !== headingTag)
  const links = findLinks(todo.title).filter(({ isLink }) => isLink)
  const facts = [
    waiting === 'offline' && <span class="waiting">{t('todo.waiting')}</span>,
    completedOn && <Completion {...props} date={completedOn} />,
    todo.priority && <span class={`flag ${todo.priority}`}>{t(`priority.${todo.priority}`)}</span>,
    todo.startDate && saysStart && <Start {...props} date={todo.startDate} />,
    saysDue && <Due {...props} date={dueDate} />,
    todo.repeat && (
      <Sign name="repeats" words={say(describeRepeat(todo.repeat, todo.repeatFrom, props.dateOrder))} />
    ),
    todo.subtasks > 0 && <Progress {...props} />,
    todo.notes.trim() && <Sign name="noted" words={t('fields.notes')} />,
    todo.attachments > 0 && <Sign name="clipped" words={t('attachments.title')} />,
    todo.comments > 0 && <CommentCount count={todo.comments} />,
    parentTitle && <ParentName id={todo.parentId} title={parentTitle} />,
    ...links.map(({ text }) => (
      <a href={text} class="site" target="_blank" rel="noopener noreferrer">
        {new URL(text).host}
      </a>
    )),
    ...tags.map((name) => (
      <a href={href('/tags/:name', { name })} dir="auto">
        <Marked text={`#${name}`} terms={terms} />
      </a>
    )),
    listName && <bdi>{say(listName)}</bdi>,
  ].filter(Boolean)
  return (
    <>
      {facts.length > 0 && <p class="facts">{facts}</p>}
      {waiting && waiting !== 'offline' && <Sending takesLine={waiting === 'new' && facts.length === 0} />}
    </>
  )
}

type Dated = FactsProps & { date: string }

function Completion({ date, today, dateOrder, completer }: Dated): Markup {
  const day = dayInWords(date, today, dateOrder)
  return (
    <span>
      {completer ? t('todo.completedBy', { name: completer, day }) : t('todo.completedOn', { day })}
    </span>
  )
}

function Start({ date, today, dateOrder }: Dated): Markup {
  const day = dayInPhrase(date, today, dateOrder)
  return <span>{date < today ? t('todo.started', { day }) : t('todo.starts', { day })}</span>
}

function Due({ todo, date, today, overdue, headingDay, dateOrder, timeFormat, timeZone }: Dated): Markup {
  const time = todo.dueTime
  const isTimeAlone = time !== null && date === headingDay
  const words = say(
    isTimeAlone
      ? timeInWords(time, timeFormat)
      : withTime(dayInWords(date, today, dateOrder), time, timeFormat),
  )
  if (overdue) {
    return (
      <span class="late">
        <span class="sr-only">{t('todo.overdue')} </span>
        {words}
      </span>
    )
  }
  const isToday = date === today && todo.completedAt === null && todo.deletedAt === null
  const dayClass = isToday ? 'due today' : 'due'
  const passesAt = isToday && time ? instantAt({ date, time }, timeZone).getTime() : undefined
  return (
    <span class={isTimeAlone ? 'time' : dayClass} data-due-at={passesAt}>
      {words}
    </span>
  )
}

/** An icon alone. Its words are for a screen reader, and show on hover. */
const Sign = ({ name, words }: { name: string; words: string }): Markup => (
  <i class={name} role="img" title={words} />
)

const CommentCount = ({ count }: { count: number }): Markup => (
  <span class="said" role="img" title={t('todo.comments', { count })}>
    {count}
  </span>
)

function Progress({ todo, fold }: FactsProps): Markup {
  const words = t('todo.subtasksDone', { done: String(todo.subtasksDone), total: String(todo.subtasks) })
  if (!fold) return <span class="steps">{words}</span>
  return (
    <a href={fold.href} class="fold" aria-expanded={fold.unfolded ? 'true' : 'false'}>
      {words}
    </a>
  )
}

function ParentName({ id, title }: { id: string | null; title: string }): Markup {
  return (
    <span class="parent">
      <span class="sr-only">{t('todo.subtaskOf')} </span>
      <bdi data-title-of={id}>{title}</bdi>
    </span>
  )
}
