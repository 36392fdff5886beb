import { href } from '@/http/routing/href'
import { same } from '@/model/todo/merge'
import { minutesInWords, reminderInWords } from '@/model/todo/reminder-words'
import { distinctReminders, MAX_REMINDERS, type Reminder } from '@/model/todo/reminders'
import type { Markup, Parent } from '../markup'
import { Button, FieldError, Form, TextField } from '../parts/form'
import { Icon } from '../parts/icon'
import { openHref } from '../todos/view-href'
import { rich, say, t } from '../translate'
import type { DetailsProps } from './props'

type ReminderProps = Pick<DetailsProps, 'viewer' | 'todo' | 'from' | 'refused'>

const OFFERED: Reminder[] = [0, 10, 60, 1440, 7 * 1440].map((minutesBefore) => ({ minutesBefore }))

/** What the reminders' chip unfolds. Only the server renders it. */
export function ReminderForms({
  hasChannel,
  typedMoment,
  ...props
}: ReminderProps & { hasChannel: boolean; typedMoment?: string }): Markup {
  const { todo, refused } = props
  const errors = refused?.part === 'reminders' ? Object.values(refused.errors) : []
  const own = todo.reminders ?? []
  const setUp = <a href={href('/settings/notifications')}>{t('reminders.setUp')}</a>
  return (
    <>
      {errors.map((error) => (
        <FieldError>{say(error)}</FieldError>
      ))}
      {!hasChannel && <p class="aside mt-0">{rich('reminders.noChannel', { setUp })}</p>}
      <ReminderForm {...props} id="edit-reminders" label={t('reminders.title')}>
        <Choices {...props} />
        {todo.dueDate && !todo.dueTime && <p class="muted text-xs">{t('reminders.noTime')}</p>}
        {!todo.dueDate && <p class="muted text-xs">{t('reminders.noDate')}</p>}
      </ReminderForm>
      {own.length < MAX_REMINDERS && (
        <ReminderForm {...props} id="add-reminder" label={t('reminders.add')}>
          <input type="hidden" name="reminders" value={JSON.stringify(own)} />
          <TextField
            label={t('reminders.moment')}
            name="at"
            type="datetime-local"
            value={typedMoment}
            required
          />
          <Button look="primary">{t('reminders.add')}</Button>
        </ReminderForm>
      )}
    </>
  )
}

function ReminderForm({
  todo,
  from,
  id,
  label,
  children,
}: ReminderProps & Parent & { id: string; label: string }): Markup {
  return (
    <Form id={id} action={href('/todos/:id/reminders', todo)} aria-label={label}>
      <input type="hidden" name="from" value={openHref(todo.id, from)} />
      <input type="hidden" name="base" value={JSON.stringify(todo.reminders)} />
      {children}
    </Form>
  )
}

/** One tap adds a reminder or takes it away. Without its last one, the todo follows the default again. */
function Choices({ todo, viewer: { user } }: ReminderProps): Markup {
  const own = todo.reminders ?? []
  const offered = todo.dueDate && own.length < MAX_REMINDERS ? OFFERED : []
  const { reminderMinutes } = user
  const hasDefault = todo.dueTime !== null && reminderMinutes !== null
  const usual = hasDefault ? minutesInWords(reminderMinutes) : t('reminders.none')
  return (
    <div>
      <Choice result={null} isChosen={todo.reminders === null}>
        {t('reminders.default', { usual })}
      </Choice>
      {distinctReminders([...offered, ...own]).map((reminder) => {
        const others = own.filter((other) => !same([other], [reminder]))
        const isChosen = others.length < own.length
        const without = others.length > 0 ? others : null
        return (
          <Choice result={isChosen ? without : [...own, reminder]} isChosen={isChosen}>
            {say(reminderInWords(reminder, user))}
          </Choice>
        )
      })}
      <Choice result={[]} isChosen={todo.reminders?.length === 0}>
        {t('reminders.never')}
      </Choice>
    </div>
  )
}

function Choice({
  result,
  isChosen,
  children,
}: Parent & { result: Reminder[] | null; isChosen: boolean }): Markup {
  return (
    <Button
      look="quiet"
      name="reminders"
      value={JSON.stringify(result)}
      aria-pressed={isChosen ? 'true' : 'false'}
    >
      <Icon name="check" />
      <span class="truncate">{children}</span>
    </Button>
  )
}
