import type { Child } from 'hono/jsx'
import type { Text } from '@/i18n/message'
import { msg } from '@/i18n/message'
import { daysBetween } from '@/model/dates/calendar'
import { dayInPhrase, dayInWords, longDay, withTime } from '@/model/dates/words'
import { canEdit, nameOfList } from '@/model/list'
import { describeRepeat } from '@/model/repeat/words'
import { sectionOf } from '@/model/section'
import { remindersInWords } from '@/model/todo/reminder-words'
import { PRIORITIES } from '@/model/todo/todo'
import type { Person } from '@/model/user'
import type { Viewer } from '@/model/viewer'
import { listOf } from '@/model/viewer'
import type { Markup } from '../markup'
import { Button, type Choices, TextField } from '../parts/form'
import { Icon } from '../parts/icon'
import { factsFor } from '../todos/facts'
import { sectionChoices } from '../todos/section-choices'
import { say, t } from '../translate'
import { DateFields } from './date-fields'
import { Choose, Picker, type Property, WithSave } from './picker'
import type { DetailsProps } from './props'
import { RepeatFields } from './repeat-fields'

type PropertiesProps = DetailsProps & { members: Person[]; reminderForms?: Child }

const PRIORITY_CHOICES: Choices = [
  ...PRIORITIES.map((priority) => [priority, msg(`priority.${priority}`)] as const),
  ['', msg('details.noPriority')],
]

const PRIORITY_TONES = { high: 'text-error', medium: 'text-warning', low: '' }

/** A chip for the date, and for each other property that is set. More unfolds the others, which follow it. */
export function Properties(props: PropertiesProps): Markup {
  const properties = [date, repeat, reminders, assignee, priority, tags, list, section].flatMap(
    (of) => of(props) ?? [],
  )
  const shown = properties.filter(({ value, part }) => value || (props.editable && part === 'date'))
  const unset = props.editable ? properties.filter((property) => !shown.includes(property)) : []
  return (
    <div id="properties">
      {shown.map((property) => (
        <Picker {...props} property={property} />
      ))}
      {unset.length > 0 && (
        <details id="unset" open={unset.some(({ part }) => part === props.refused?.part)}>
          <summary class="property">
            <Icon name="plus" />
            {t('details.more')}
          </summary>
        </details>
      )}
      {unset.map((property) => (
        <Picker {...props} property={property} />
      ))}
    </div>
  )
}

function date(props: DetailsProps): Property {
  const { dueDate, dueTime, startDate } = props.todo
  const { today, user } = props.viewer
  const chip = { part: 'date', label: t('fields.dueDate'), controls: <DateFields {...props} /> } as const
  if (!dueDate)
    return { ...chip, icon: 'calendar', value: startDate ? startInWords(startDate, props.viewer) : undefined }
  const inWords = Math.abs(daysBetween(today, dueDate)) > 1 ? longDay : dayInWords
  const due = withTime(inWords(dueDate, today, user.dateOrder), dueTime, user.timeFormat)
  const value = startDate ? dueAndStart(due, startDate, props.viewer) : say(due)
  const { overdue } = factsFor(props.viewer, props.todo)
  return { ...chip, value, icon: overdue ? 'alert' : 'calendar', tone: overdue ? 'text-error' : '' }
}

function startInWords(startDate: string, { today, user }: Viewer): string {
  const day = dayInPhrase(startDate, today, user.dateOrder)
  return startDate < today ? t('todo.started', { day }) : t('todo.starts', { day })
}

function dueAndStart(due: Text, startDate: string, { today, user }: Viewer): string {
  const start = dayInPhrase(startDate, today, user.dateOrder)
  return startDate < today
    ? t('details.dueAndStarted', { due, start })
    : t('details.dueAndStart', { due, start })
}

function repeat({ todo, form, viewer: { user } }: DetailsProps): Property {
  return {
    part: 'repeat',
    icon: 'repeat',
    label: t('repeatForm.unit'),
    value: todo.repeat ? say(describeRepeat(todo.repeat, todo.repeatFrom, user.dateOrder)) : undefined,
    controls: (
      <WithSave>
        <RepeatFields form={form} weekStart={user.weekStart} />
      </WithSave>
    ),
  }
}

/** The service worker has no forms for them, and leaves those that the server sent. */
function reminders({ todo, viewer, reminderForms }: PropertiesProps): Property {
  return {
    part: 'reminders',
    icon: 'bell',
    label: t('reminders.title'),
    value: todo.reminders ? say(remindersInWords(todo.reminders, viewer.user)) : undefined,
    hasForms: true,
    controls: (
      <div
        id={`reminders-${todo.id}`}
        class="grid grid-cols-1 gap-3"
        hx-morph-skip-children={reminderForms ? undefined : ''}
      >
        {reminderForms ?? t('offline.needsConnection')}
      </div>
    ),
  }
}

function assignee({ todo, viewer, members }: PropertiesProps): Property | undefined {
  if (listOf(viewer, todo.listId)?.members === 1) return undefined
  const people: Choices = members.map(({ id, username }) => [id, username])
  const choices: Choices = [...people, ['', t('details.nobody')]]
  const name = members.find(({ id }) => id === todo.assigneeId)?.username
  const inTurns = name ? t('turns.of', { name }) : t('turns.take')
  return {
    part: 'assignee',
    icon: 'person',
    label: t('fields.assignee'),
    value: todo.rotate && todo.repeat ? inTurns : name,
    controls: (
      <>
        <Choose name="assigneeId" choices={choices} value={todo.assigneeId ?? ''} />
        {todo.repeat && (
          <Button
            look="quiet"
            name="rotate"
            value={`${!todo.rotate}`}
            aria-pressed={todo.rotate ? 'true' : 'false'}
          >
            <Icon name="check" />
            {t('turns.take')}
          </Button>
        )}
      </>
    ),
  }
}

function priority({ todo: { priority } }: DetailsProps): Property {
  return {
    part: 'priority',
    icon: 'flag',
    label: t('fields.priority'),
    ...(priority && { value: t(`priority.${priority}`), tone: PRIORITY_TONES[priority] }),
    controls: <Choose name="priority" choices={PRIORITY_CHOICES} value={priority ?? ''} />,
  }
}

function tags({ todo, form }: DetailsProps): Property {
  const label = t('fields.tags')
  return {
    part: 'tags',
    icon: 'tag',
    label,
    value: todo.tags.join(', ') || undefined,
    controls: (
      <WithSave>
        <TextField
          label={label}
          name="tags"
          value={form.tags}
          dir="auto"
          autocomplete="off"
          autocapitalize="none"
          placeholder={t('details.tagsExample')}
        />
      </WithSave>
    ),
  }
}

function list({ todo, viewer }: DetailsProps): Property | undefined {
  const present = listOf(viewer, todo.listId)
  if (!present || viewer.lists.length === 1) return undefined
  const choices: Choices = viewer.lists.filter(canEdit).map((list) => [list.id, nameOfList(list)])
  return {
    part: 'list',
    icon: 'list',
    label: t('fields.list'),
    value: say(nameOfList(present)),
    controls: <Choose name="listId" choices={choices} value={todo.listId} />,
  }
}

function section({ todo, viewer }: DetailsProps): Property | undefined {
  const sections = sectionChoices(viewer, todo)
  if (sections.length === 0) return undefined
  const choices: Choices = [...sections, ['', t('sections.none')]]
  return {
    part: 'section',
    icon: 'board',
    label: t('board.section'),
    value: sectionOf(viewer, todo)?.name,
    controls: <Choose name="sectionId" choices={choices} value={todo.sectionId ?? ''} />,
  }
}
