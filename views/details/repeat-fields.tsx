import { msg } from '@/i18n/message'
import { FIRST_WEEKDAY } from '@/model/dates/calendar'
import type { TodoForm } from '@/model/todo/form'
import type { WeekStart } from '@/model/user'
import type { Markup } from '../markup'
import { type Choices, SelectField, TextField } from '../parts/form'
import { say, t } from '../translate'

const UNITS: Choices = [
  ['', msg('repeatForm.never')],
  ['day', msg('repeatForm.daily')],
  ['weekday', msg('repeatForm.weekdays')],
  ['week', msg('repeatForm.weekly')],
  ['month', msg('repeatForm.monthly')],
  ['year', msg('repeatForm.yearly')],
]
const MONTHLY: Choices = [
  ['date', msg('repeatForm.sameDate')],
  ['weekday', msg('repeatForm.sameWeekday')],
  ['last-weekday', msg('repeatForm.lastWeekday')],
  ['last-day', msg('repeatForm.lastDay')],
]
const COUNTED: Choices = [
  ['due', msg('repeatForm.fromDue')],
  ['completion', msg('repeatForm.fromCompletion')],
]
const ENDS: Choices = [
  ['never', msg('repeatForm.never')],
  ['until', msg('repeatForm.endsOnDate')],
  ['count', msg('repeatForm.endsAfterCount')],
]

/** The stylesheet shows only the controls that the chosen unit and end use, by their `data-for`. */
export function RepeatFields({ form, weekStart }: { form: TodoForm; weekStart: WeekStart }): Markup {
  const { unit, every, days, monthly, end, until, count } = form.controls
  const units: Choices = unit === 'custom' ? [...UNITS, ['custom', t('repeatForm.custom')]] : UNITS
  const week = Array.from({ length: 7 }, (_, index) => (FIRST_WEEKDAY[weekStart] + index) % 7)
  return (
    <div class="fields repeat">
      <input type="hidden" name="movedFrom" value={form.movedFrom} />
      <input type="hidden" name="dueDate" value={form.base.dueDate ?? ''} />
      <input type="hidden" name="moves" value={form.movedFrom ? 'occurrence' : 'series'} />
      <SelectField label={t('repeatForm.unit')} name="repeatUnit" value={unit} choices={units} />
      <div data-for="day week month year">
        <TextField
          label={t('repeatForm.interval')}
          name="repeatEvery"
          value={Number.isNaN(every) ? '' : every}
          type="number"
          hint={t('repeatForm.intervalHint')}
        />
      </div>
      <fieldset data-for="week" class="col-span-full">
        <legend>{t('repeatForm.days')}</legend>
        <div class="flex flex-wrap gap-x-3">
          {week.map((day) => (
            <label class="choice">
              <input
                type="checkbox"
                class="checkbox checkbox-sm checkbox-primary"
                name="repeatDays"
                value={day}
                checked={days.includes(day)}
              />
              {say({ weekday: day, style: 'short' })}
            </label>
          ))}
        </div>
      </fieldset>
      <div data-for="month" class="col-span-full">
        <SelectField
          label={t('repeatForm.dayOfMonth')}
          name="repeatMonthly"
          value={monthly}
          choices={MONTHLY}
        />
      </div>
      <div data-for="day weekday week month year custom">
        <SelectField
          label={t('repeatForm.countedFrom')}
          name="repeatFrom"
          value={form.repeatFrom}
          choices={COUNTED}
        />
      </div>
      <div data-for="day weekday week month year" class="gap-4">
        <SelectField label={t('repeatForm.ends')} name="repeatEnd" value={end} choices={ENDS} />
        <div data-for="until">
          <TextField label={t('repeatForm.until')} name="repeatUntil" value={until} type="date" />
        </div>
        <div data-for="count">
          <TextField
            label={t('repeatForm.count')}
            name="repeatCount"
            value={Number.isNaN(count) ? '' : count}
            type="number"
          />
        </div>
      </div>
    </div>
  )
}
