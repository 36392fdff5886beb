import type { Child } from 'hono/jsx'
import { msg } from '@/i18n/message'
import { canEdit, nameOfList } from '@/model/list'
import { describeRepeat } from '@/model/repeat/words'
import { sectionOf } from '@/model/section'
import { remindersInWords } from '@/model/todo/reminder-words'
import { PRIORITIES } from '@/model/todo/todo'
import type { Person } from '@/model/user'
import { listOf } from '@/model/viewer'
import type { Markup } from '../markup'
import { Button, type Choices, TextField } from '../parts/form'
import { Icon } from '../parts/icon'
import { sectionChoices } from '../todos/section-choices'
import { say, t } from '../translate'
import { dateProperty } from './date-property'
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
  const properties = [dateProperty, repeat, reminders, assignee, priority, tags, list, section].flatMap(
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
