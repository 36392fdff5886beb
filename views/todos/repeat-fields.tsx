import { FIRST_WEEKDAY } from '@/model/dates/calendar'
import type { FieldErrors } from '@/model/errors'
import type { TodoForm } from '@/model/todo/form'
import type { WeekStart } from '@/model/user'
import type { Markup } from '../markup'
import { type Choices, SelectField, TextField } from '../parts/form'
import { say } from '../translate'

const UNITS: Choices = [
  ['', 'Never'],
  ['day', 'Daily'],
  ['weekday', 'On weekdays'],
  ['week', 'Weekly'],
  ['month', 'Monthly'],
  ['year', 'Yearly'],
]
const MONTHLY: Choices = [
  ['date', 'The same date'],
  ['weekday', 'The same weekday, such as the second Friday'],
  ['last-weekday', 'The last such weekday, such as the last Friday'],
  ['last-day', 'The last day'],
]
const COUNTED: Choices = [
  ['due', 'The due date'],
  ['completion', 'Completion'],
]
const ENDS: Choices = [
  ['never', 'Never'],
  ['until', 'On a date'],
  ['count', 'After a number of times'],
]

/** The stylesheet shows only the controls that the chosen unit and end use, by their `data-for`. */
export function RepeatFields({
  form,
  errors,
  weekStart,
}: {
  form: TodoForm
  errors?: FieldErrors
  weekStart: WeekStart
}): Markup {
  const { unit, every, days, monthly, end, until, count } = form.controls
  const units: Choices = unit === 'custom' ? [...UNITS, ['custom', 'As it is now']] : UNITS
  const week = Array.from({ length: 7 }, (_, index) => (FIRST_WEEKDAY[weekStart] + index) % 7)
  return (
    <div class="fields repeat col-span-full">
      <SelectField
        label="Repeat"
        name="repeatUnit"
        value={unit}
        choices={units}
        errors={errors?.repeat ? { repeatUnit: errors.repeat } : {}}
      />
      <div data-for="day week month year">
        <TextField
          label="Interval"
          name="repeatEvery"
          value={Number.isNaN(every) ? '' : every}
          type="number"
          hint="2 is every other."
        />
      </div>
      <fieldset data-for="week" class="col-span-full">
        <legend>On these days</legend>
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
        <SelectField label="Each month on" name="repeatMonthly" value={monthly} choices={MONTHLY} />
      </div>
      <div data-for="day weekday week month year custom">
        <SelectField label="Counted from" name="repeatFrom" value={form.repeatFrom} choices={COUNTED} />
      </div>
      <div data-for="day weekday week month year" class="gap-4">
        <SelectField label="Ends" name="repeatEnd" value={end} choices={ENDS} />
        <div data-for="until">
          <TextField label="Last day" name="repeatUntil" value={until} type="date" />
        </div>
        <div data-for="count">
          <TextField
            label="Times left"
            name="repeatCount"
            value={Number.isNaN(count) ? '' : count}
            type="number"
          />
        </div>
      </div>
    </div>
  )
}
