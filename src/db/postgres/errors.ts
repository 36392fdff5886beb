import pg from 'pg'
import { Unavailable } from '@/model/errors'
import { codeOf } from '../failures'

const UNREACHABLE = 'The database cannot be reached. Try again in a moment.'
const BUSY = 'The database is busy. Try again in a moment.'

/** By SQLSTATE, or by its class: the first two characters. */
const SENTENCES: Record<string, string> = {
  '08': UNREACHABLE,
  '25006': 'The database is read-only just now. Try again later.',
  '25P03': UNREACHABLE,
  '40': BUSY,
  '53': BUSY,
  '53100': 'The disk that holds the database is full. Free some space, then try again.',
  '55P03': BUSY,
  '57': UNREACHABLE,
  '58': 'The disk that holds the database is failing. Try again once it is fixed.',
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
  const sentence = SENTENCES[code] ?? SENTENCES[code.slice(0, 2)]
  return sentence && code !== PROTOCOL_VIOLATION ? new Unavailable(sentence, { cause }) : cause
}
