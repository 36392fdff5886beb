import type { core, output, ZodType } from 'zod'
import { type Message, msg } from '@/i18n/message'
import { type FieldErrors, Invalid } from '../errors'

const KINDS = ['string', 'number', 'int', 'boolean', 'array', 'object'] as const
const PROBLEMS = [
  'validation.uuid',
  'validation.instant',
  'validation.year',
  'validation.date',
  'validation.onePlace',
  'validation.reminder',
  'validation.reminders',
] as const

/** A schema's own message. Zod carries only strings, so it is given the key. */
export const problem = (key: (typeof PROBLEMS)[number]): string => key

/** Throws `Invalid`, with a sentence for each field at fault. */
export function parse<Schema extends ZodType>(schema: Schema, value: unknown): output<Schema> {
  const { data, error } = schema.safeParse(value)
  if (!error) return data
  const fields: FieldErrors = Object.create(null)
  for (const issue of error.issues) {
    if (issue.code === 'unrecognized_keys') {
      for (const name of issue.keys.slice(0, 20)) fields[name] = msg('validation.unknownField', { name })
    } else {
      fields[String(issue.path[0] ?? 'body')] ??= messageFor(issue)
    }
  }
  throw new Invalid(fields)
}

function messageFor(issue: core.$ZodIssue): Message {
  const field = issue.path.join('.') || msg('validation.body')
  switch (issue.code) {
    case 'invalid_type': {
      const kind = KINDS.find((kind) => kind === issue.expected)
      return msg(`validation.mustBe.${kind ?? 'other'}`, { field, type: issue.expected })
    }
    case 'invalid_value':
      return msg('validation.oneOf', { field, choices: issue.values.join(', ') })
    case 'too_big': {
      const key = issue.origin === 'string' ? 'validation.tooLong' : 'validation.tooBig'
      return msg(key, { field, limit: String(issue.maximum) })
    }
    case 'too_small': {
      const key = issue.origin === 'string' ? 'validation.tooShort' : 'validation.tooSmall'
      return msg(key, { field, limit: String(issue.minimum) })
    }
    default: {
      const key = PROBLEMS.find((key) => key === issue.message)
      if (key) return msg(key, { field })
      if (issue.message === 'Invalid input') return msg('validation.invalid', { field })
      return msg('validation.other', { field, reason: issue.message })
    }
  }
}
