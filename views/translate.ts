import type { Child } from 'hono/jsx'
import type { Language } from '@/i18n/language'
import { type MessageKey, msg, type Value, type Values } from '@/i18n/message'

// No view awaits anything, so one language holds from the start of a render to its end.

let current: Language | undefined

export function inLanguage<Result>(language: Language, work: () => Result): Result {
  const outer = current
  current = language
  try {
    return work()
  } finally {
    current = outer
  }
}

export function currentLanguage(): Language {
  if (!current) throw new Error('Words are made only while a view renders. Elsewhere, pass a msg() along.')
  return current
}

/** Puts a message that was made elsewhere into words. */
export const say = (value: Value): string => currentLanguage().format(value)

export const t = (key: MessageKey, values?: Values): string => say(msg(key, values))

/** A sentence with markup in it, such as a link. */
export function rich(key: MessageKey, markup: Record<string, Child>, values: Values = {}): Child[] {
  return currentLanguage().fill(msg(key, values), markup)
}
