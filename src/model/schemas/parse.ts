import type { core, output, ZodType } from 'zod'
import { type FieldErrors, Invalid } from '../errors'

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'an array',
  object: 'a JSON object',
}

/** Throws `Invalid`, with a sentence for each field at fault. */
export function parse<Schema extends ZodType>(schema: Schema, value: unknown): output<Schema> {
  const { data, error } = schema.safeParse(value)
  if (!error) return data
  const fields: FieldErrors = Object.create(null)
  for (const issue of error.issues) {
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys.slice(0, 20)) fields[key] = `There is no field called "${key}".`
    } else {
      fields[String(issue.path[0] ?? 'body')] ??= sentenceFor(issue)
    }
  }
  throw new Invalid(fields)
}

function sentenceFor(issue: core.$ZodIssue): string {
  // A schema's own message is already a sentence.
  if (issue.message.endsWith('.')) return issue.message
  const subject = issue.path.join('.') || 'The body'
  switch (issue.code) {
    case 'invalid_type':
      return `${subject} must be ${KINDS[issue.expected] ?? issue.expected}.`
    case 'invalid_value':
      return `${subject} must be one of ${issue.values.join(', ')}.`
    case 'too_big':
      return `${subject} can be at most ${issue.maximum}${issue.origin === 'string' ? ' characters' : ''}.`
    case 'too_small':
      return `${subject} must be at least ${issue.minimum}${issue.origin === 'string' ? ' characters' : ''}.`
    default:
      return `${subject}: ${issue.message}.`
  }
}
