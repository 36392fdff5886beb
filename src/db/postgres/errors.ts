import pg from 'pg'
import { type Message, msg } from '@/i18n/message'
import { Unavailable } from '@/model/errors'
import { codeOf } from '../failures'

const UNREACHABLE = msg('refusals.database.unreachable')
const BUSY = msg('refusals.database.busy')

/** By SQLSTATE, or by its class: the first two characters. */
const MESSAGES: Record<string, Message> = {
  '08': UNREACHABLE,
  '25006': msg('refusals.database.readOnlyForNow'),
  '25P03': UNREACHABLE,
  '40': BUSY,
  '53': BUSY,
  '53100': msg('refusals.database.diskFull'),
  '55P03': BUSY,
  '57': UNREACHABLE,
  '58': msg('refusals.database.diskFailing'),
}

const PROTOCOL_VIOLATION = '08P01'
const LOST_A_RACE = ['40001', '40P01']

export const unreachable = (cause: unknown): Unavailable => new Unavailable(UNREACHABLE, { cause })

/** Whether the server ended a transaction only to let another through. */
export const lostARace = (error: unknown): boolean =>
  error instanceof Unavailable && LOST_A_RACE.includes(codeOf(error.cause))

/** Makes a failure that can pass an `Unavailable`, and strips every failure of the values it quotes. */
export function explain(error: unknown): unknown {
  if (!(error instanceof pg.DatabaseError)) return error
  const { code = '', constraint } = error
  // Class 22 quotes the bad value in its message. The others keep values to fields that are dropped here.
  const message = code.startsWith('22') ? error.message.replace(/".*"/s, '"…"') : error.message
  const cause = Object.assign(new Error(message), { code, constraint })
  const refusal = MESSAGES[code] ?? MESSAGES[code.slice(0, 2)]
  return refusal && code !== PROTOCOL_VIOLATION ? new Unavailable(refusal, { cause }) : cause
}
