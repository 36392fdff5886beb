import { type Message, msg } from '@/i18n/message'
import { Unavailable } from '@/model/errors'
import { codeOf } from '../failures'

const BUSY = msg('refusals.database.locked')
const DISK = msg('refusals.database.diskFailingOrFull')

const MESSAGES: Record<string, Message> = {
  BUSY,
  PROTOCOL: BUSY,
  FULL: msg('refusals.database.diskFull'),
  READONLY: msg('refusals.database.readOnly'),
  IOERR: DISK,
  CANTOPEN: DISK,
}

/** `SQLITE_IOERR_WRITE` is of the family `IOERR`. */
const familyOf = (error: unknown): string => /^SQLITE_([A-Z]+)/.exec(codeOf(error))?.[1] ?? ''

export const isBusy = (error: unknown): boolean => familyOf(error) === 'BUSY'

/** Makes a failure that can pass an `Unavailable`. The driver's other errors hold no values, and stand. */
export function explain(error: unknown): unknown {
  const refusal = MESSAGES[familyOf(error)]
  return refusal ? new Unavailable(refusal, { cause: error }) : error
}
