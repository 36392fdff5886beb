import { msg } from '@/i18n/message'
import { longDay } from '@/model/dates/words'
import type { Markup } from '../markup'
import { Button, type Choices, SelectField, TextField } from '../parts/form'
import { QuickDays } from '../todos/reschedule'
import { t } from '../translate'
import { WithSave } from './picker'
import type { DetailsProps } from './props'

const MOVES_CHOICES: Choices = [
  ['series', msg('details.movesSeries')],
  ['occurrence', msg('details.movesOccurrence')],
]

export function DateFields(props: DetailsProps): Markup {
  const { todo, form } = props
  return (
    <WithSave>
      {todo.repeat && <MovesField {...props} />}
      {/* Enter presses a form's first button, which must not be a quick day. */}
      <div class="flex items-end gap-2">
        <TextField
          label={t('details.phrase')}
          name="phrase"
          value={form.phrase}
          placeholder={t('details.phraseExample')}
          autocomplete="off"
        />
        <Button>{t('reschedule.set')}</Button>
      </div>
      <div class="flex flex-wrap gap-1.5 *:grow">
        <QuickDays canClear={todo.dueDate !== null} />
      </div>
      <div class="grid gap-2 min-[22.5rem]:grid-cols-2">
        <TextField label={t('fields.dueDate')} name="dueDate" value={form.dueDate} type="date" />
        <TextField label={t('fields.dueTime')} name="dueTime" value={form.dueTime} type="time" />
      </div>
      <TextField label={t('fields.startDate')} name="startDate" value={form.startDate} type="date" />
    </WithSave>
  )
}

function MovesField({ viewer: { today, user }, form }: DetailsProps): Markup {
  const hint =
    form.movedFrom && t('details.movedFrom', { day: longDay(form.movedFrom, today, user.dateOrder) })
  return (
    <>
      <input type="hidden" name="movedFrom" value={form.movedFrom} />
      <SelectField
        label={t('details.moves')}
        name="moves"
        value={form.moves}
        choices={MOVES_CHOICES}
        hint={hint}
      />
    </>
  )
}
