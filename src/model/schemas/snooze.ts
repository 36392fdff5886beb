import * as z from 'zod'
import { DEFAULT_SNOOZE, LONGEST_SNOOZE } from '../todo/alarms'
import { From } from './fields'

export const Snooze = z.strictObject({
  minutes: z.int().min(1).max(LONGEST_SNOOZE).default(DEFAULT_SNOOZE),
})

export const SnoozeForm = From.extend({
  minutes: z.coerce.number().int().min(1).max(LONGEST_SNOOZE).default(DEFAULT_SNOOZE),
})

export const Snoozed = z.object({ until: z.iso.datetime() })
