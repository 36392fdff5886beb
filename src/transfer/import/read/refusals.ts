import { type Message, type MessageKey, msg } from '@/i18n/message'
import { Invalid, TooLarge } from '@/model/errors'
import { LIMITS } from '@/model/limits'

export const refusal = (sentence: Message): Invalid => new Invalid({ file: sentence })

export function checkCount(todos: number, most: number): void {
  if (todos > most) throw tooMany()
}

export function tooMany(): TooLarge {
  return new TooLarge(msg('import.tooLarge.todos', { most: LIMITS.importTodos }))
}

export function checkSize(bytes: number, key: MessageKey): void {
  if (bytes <= LIMITS.importBytes) return
  const megabytes = LIMITS.importBytes / 1024 / 1024
  throw new TooLarge(msg(key, { megabytes }))
}
