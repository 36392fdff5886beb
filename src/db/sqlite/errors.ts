import { Unavailable } from '@/model/errors'
import { codeOf } from '../failures'

const BUSY = 'Another program is holding the database. Try again in a moment.'
const DISK = 'The disk that holds the database is failing or full. Try again once it is fixed.'

const SENTENCES: Record<string, string> = {
  BUSY,
  PROTOCOL: BUSY,
  FULL: 'The disk that holds the database is full. Free some space, then try again.',
  READONLY: 'The database is read-only. Make it writable, then try again.',
  IOERR: DISK,
  CANTOPEN: DISK,
}

/** `SQLITE_IOERR_WRITE` is of the family `IOERR`. */
const familyOf = (error: unknown): string => /^SQLITE_([A-Z]+)/.exec(codeOf(error))?.[1] ?? ''

export const isBusy = (error: unknown): boolean => familyOf(error) === 'BUSY'

/** Makes a failure that can pass an `Unavailable`. The driver's other errors hold no values, and stand. */
export function explain(error: unknown): unknown {
  const sentence = SENTENCES[familyOf(error)]
  return sentence ? new Unavailable(sentence, { cause: error }) : error
}
