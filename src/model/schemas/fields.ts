import * as z from 'zod'
import { isDate } from '../dates/calendar'
import { cleanTag } from '../text'
import { RESCHEDULES } from '../todo/reschedule'
import { problem } from './parse'

// Shapes that pages and the API share. Rules about content live in `content.ts`, where every verb meets them.

const UUID = /^[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/

export const Id = z.string().regex(UUID, problem('validation.uuid')).toLowerCase()

/** An id that is looked up. One of any other shape is simply not found. */
export const Reference = z
  .string()
  .max(100)
  .overwrite((text) => text.toLowerCase().replaceAll('\0', ''))

export const ById = z.object({ id: Id })

export const ByTag = z.object({ name: z.string().overwrite(cleanTag).min(1) })
export const ByListId = z.object({
  id: z
    .string()
    .regex(new RegExp(`${UUID.source}|^inbox$`))
    .toLowerCase()
    .meta({ description: "A list's id, or `inbox` for your own Inbox" }),
})

export const ByMember = ByListId.extend({ userId: Id })

const isLikelyYear = (text: string): boolean => /^(19|2\d)/.test(text)

export const Instant = z.iso
  .datetime({ offset: true, error: problem('validation.instant') })
  .refine(isLikelyYear, problem('validation.year'))
  .transform((text) => new Date(text))

export const Day = z.string().refine(isDate, problem('validation.date')).meta({ format: 'date' })

export const InstantOrDay = z.union(
  [Instant, Day.refine(isLikelyYear, problem('validation.year'))],
  problem('validation.instant'),
)

export const GuestRole = z.enum(['editor', 'viewer'])

/** Forms send an empty string for "none". */
export const orBlank = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (value === '' ? undefined : value), schema.optional())

/** A form field that may come once, many times or not at all. */
export const several = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (value === undefined ? [] : [value].flat()), z.array(schema)).default([])

/** A JSON array of texts. Only its first wrong item is checked, as describing a megabyte of them takes a second. */
export function texts(item: z.ZodString): z.ZodType<string[]> {
  const narrow = (value: unknown): unknown => {
    const wrong = Array.isArray(value) ? value.find((item) => typeof item !== 'string') : undefined
    return wrong === undefined ? value : [wrong]
  }
  return z.preprocess(narrow, z.array(item))
}

export const LoginForm = z.object({ username: z.string().default(''), password: z.string().default('') })

/** A form with nothing to say but, perhaps, which page to go back to. */
export const From = z.object({ from: z.string().optional() })

export const Direction = z.enum(['up', 'down'])

export const DayForm = From.extend({
  when: z.enum([...RESCHEDULES, 'picked']).optional(),
  dueDate: z.string().optional(),
})

export const ScheduleForm = DayForm.extend({ dueTime: z.string().optional(), phrase: z.string().optional() })

export const NO_PLACE = problem('validation.onePlace')

/** Where to put a todo among its neighbours. */
export const Move = z.union(
  [z.object({ direction: Direction }), z.object({ before: Reference }), z.object({ after: Reference })],
  NO_PLACE,
)

/** The API refuses a field that it does not know, and so a second place too. */
export const StrictMove = z.union(
  Move.options.map((place) => place.strict()),
  NO_PLACE,
)

export const NameForm = z.object({ name: z.string().default('') })

export const ByToken = z.object({ token: z.string() })

export const NewToken = NameForm.extend({ access: z.enum(['read', 'write']).default('write') })
