import * as z from 'zod'
import { MAX_MINUTES_BEFORE, MAX_REMINDERS, type Reminder } from '../todo/reminders'
import { problem } from './parse'

const OneReminder = z.union(
  [
    z.strictObject({
      minutesBefore: z.number().meta({ type: 'integer', minimum: 0, maximum: MAX_MINUTES_BEFORE }),
    }),
    z.strictObject({
      at: z.string().meta({ description: "YYYY-MM-DDTHH:MM on each recipient's clock, in no zone" }),
    }),
  ],
  problem('validation.reminder'),
)

/** One too many is enough to refuse, and describing a megabyte of wrong ones would take a second. */
const firstFew = (value: unknown): unknown =>
  Array.isArray(value) ? value.slice(0, MAX_REMINDERS + 1) : value

export const Reminders = z
  .preprocess(
    firstFew,
    z
      .array(OneReminder)
      .refine(({ length }) => length <= MAX_REMINDERS, problem('validation.reminders'))
      .meta({ maxItems: MAX_REMINDERS }),
  )
  .nullable()
  .meta({ description: "Null leaves it to each user's default, and an empty list reminds nobody" })

/** Reminders written as JSON, or nothing if the text is anything else. */
export function readReminders(json: string): Reminder[] | null | undefined {
  if (json === '') return undefined
  try {
    return Reminders.parse(JSON.parse(json))
  } catch {
    return undefined
  }
}

export const ReminderMinutes = z.int().min(0).max(MAX_MINUTES_BEFORE).nullable().meta({
  description: 'How long before its time a todo with no reminders of its own reminds you. Null is never',
})

export const SummaryHour = z
  .int()
  .min(0)
  .max(23)
  .nullable()
  .meta({ description: 'The hour at which a summary of Today is sent. Null is never' })
