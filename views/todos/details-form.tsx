import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import { longDay } from '@/model/dates/words'
import type { FieldErrors } from '@/model/errors'
import { canEdit, type Member, nameOfList } from '@/model/list'
import type { TodoForm } from '@/model/todo/form'
import { PRIORITIES, type Todo } from '@/model/todo/todo'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import {
  Action,
  Button,
  type Choices,
  controlOf,
  Field,
  Form,
  FormError,
  SelectField,
  TextField,
} from '../parts/form'
import { Section } from '../parts/heading'
import { t } from '../translate'
import { RepeatFields } from './repeat-fields'

interface DetailsFormProps {
  viewer: Viewer
  todo: Todo
  members: Member[]
  form: TodoForm
  errors?: FieldErrors
}

const PRIORITY_CHOICES: Choices = [
  ['', msg('details.noPriority')],
  ...PRIORITIES.map((priority) => [priority, msg(`priority.${priority}`)] as const),
]

const MOVES_CHOICES: Choices = [
  ['series', msg('details.movesSeries')],
  ['occurrence', msg('details.movesOccurrence')],
]

export function DetailsForm(props: DetailsFormProps): Markup {
  const { todo } = props
  return (
    <Section title={t('details.title')}>
      <Fields {...props} />
      {todo.parentId && (
        <div class="mt-6">
          <Action to={href('/todos/:id', todo)} name="parentId" value="">
            {t('details.promote')}
          </Action>
        </div>
      )}
    </Section>
  )
}

function Fields({ viewer, todo, members, form, errors }: DetailsFormProps): Markup {
  const lists: Choices = viewer.lists.filter(canEdit).map((list) => [list.id, nameOfList(list)])
  const people: Choices = [
    ['', t('details.nobody')],
    ...members.map(({ userId, username }) => [userId, username ?? ''] as const),
  ]
  const notes = { label: t('fields.notes'), name: 'notes', errors }
  return (
    <Form id="details" action={href('/todos/:id', todo)} class="fields">
      <input type="hidden" name="from" value={href('/todos/:id', todo)} />
      <input type="hidden" name="base" value={JSON.stringify(form.base)} />
      <div class="col-span-full grid gap-4">
        <FormError errors={errors} />
        <TextField
          label={t('fields.title')}
          name="title"
          value={form.title}
          errors={errors}
          dir="auto"
          autocomplete="off"
        />
        <Field {...notes}>
          {/* A browser drops a textarea's first line break, so it is given one to drop. */}
          <textarea class="textarea" rows={4} dir="auto" {...controlOf(notes)}>{`\n${form.notes}`}</textarea>
        </Field>
      </div>
      <TextField
        label={t('fields.dueDate')}
        name="dueDate"
        value={form.dueDate}
        errors={errors}
        type="date"
      />
      <TextField
        label={t('fields.dueTime')}
        name="dueTime"
        value={form.dueTime}
        errors={errors}
        type="time"
      />
      {todo.repeat && <MovesField viewer={viewer} form={form} />}
      <SelectField
        label={t('fields.priority')}
        name="priority"
        value={form.priority}
        errors={errors}
        choices={PRIORITY_CHOICES}
      />
      <TextField
        label={t('fields.tags')}
        name="tags"
        value={form.tags}
        errors={errors}
        dir="auto"
        autocomplete="off"
        placeholder={t('details.tagsExample')}
      />
      {lists.length > 1 && (
        <SelectField
          label={t('fields.list')}
          name="listId"
          value={form.listId}
          errors={errors}
          choices={lists}
        />
      )}
      {members.length > 1 && (
        <SelectField
          label={t('fields.assignee')}
          name="assigneeId"
          value={form.assigneeId}
          errors={errors}
          choices={people}
        />
      )}
      <RepeatFields form={form} errors={errors} weekStart={viewer.user.weekStart} />
      <div class="saving">
        <Button look="primary">{t('actions.save')}</Button>
        <button type="button" class="btn btn-ghost" data-discard>
          {t('details.discard')}
        </button>
      </div>
    </Form>
  )
}

function MovesField({ viewer: { today, user }, form }: Pick<DetailsFormProps, 'viewer' | 'form'>): Markup {
  const hint =
    form.movedFrom && t('details.movedFrom', { day: longDay(form.movedFrom, today, user.dateOrder) })
  return (
    <div class="col-span-full">
      <input type="hidden" name="movedFrom" value={form.movedFrom} />
      <SelectField
        label={t('details.moves')}
        name="moves"
        value={form.moves}
        choices={MOVES_CHOICES}
        hint={hint}
      />
    </div>
  )
}
