import { type Message, type MessageKey, msg } from '@/i18n/message'
import { Invalid, TooLarge } from '@/model/errors'
import { LIMITS, MEGABYTE } from '@/model/limits'

export const refusal = (sentence: Message): Invalid => new Invalid({ file: sentence })

export function checkCount(todos: number, most: number): void {
  if (todos > most) throw tooMany()
}

export function tooMany(): TooLarge {
  return new TooLarge(msg('import.tooLarge.todos', { most: LIMITS.importTodos }))
}

export function checkSize(bytes: number, key: MessageKey): void {
  if (bytes <= LIMITS.importBytes) return
  throw new TooLarge(msg(key, { megabytes: LIMITS.importBytes / MEGABYTE }))
}

/** For a file that has to be in memory all at once, which limits a command too. */
export function checkWholeSize(bytes: number): void {
  if (bytes <= LIMITS.wholeFileBytes) return
  throw new TooLarge(msg('import.tooLarge.whole', { megabytes: LIMITS.wholeFileBytes / MEGABYTE }))
}
