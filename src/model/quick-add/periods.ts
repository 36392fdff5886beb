import { isDate } from '../dates/calendar'
import { addPeriods } from '../repeat/occurrences'
import type { Frequency } from '../repeat/pattern'

export interface Period {
  freq: Frequency
  interval: number
}

/** The unit may be a noun or its adverb: "week" or "weekly". */
export function periodOf(amount: number, unit: string): Period {
  if (unit.startsWith('da')) return { freq: 'DAILY', interval: amount }
  if (unit.startsWith('week')) return { freq: 'WEEKLY', interval: amount }
  if (/^(?:fortnight|bi)/.test(unit)) return { freq: 'WEEKLY', interval: amount * 2 }
  if (unit.startsWith('month')) return { freq: 'MONTHLY', interval: amount }
  if (unit.startsWith('quarter')) return { freq: 'MONTHLY', interval: amount * 3 }
  return { freq: 'YEARLY', interval: amount }
}

export function afterPeriod(date: string, { freq, interval }: Period): string | null {
  const later = addPeriods(date, freq, interval)
  return isDate(later) ? later : null
}
