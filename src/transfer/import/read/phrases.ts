import { msg } from '@/i18n/message'
import { addDays } from '@/model/dates/calendar'
import type { WrittenOrder } from '@/model/dates/moments'
import { wallClock } from '@/model/dates/zones'
import { readWhen } from '@/model/quick-add'
import type { ReadContext } from './context'
import { type Draft, excerpt, type Place } from './draft'

export type Phrase = Pick<Draft, 'dueDate' | 'dueTime' | 'repeat' | 'repeatFrom' | 'duePhrase'>

const LONGEST = 200
const HALF_A_YEAR = 183

/** Reads words such as "tomorrow" or "every other Friday", which a column tends to repeat. */
export function phraseReader(
  order: WrittenOrder,
  context: ReadContext,
): (text: string, place: Place) => Phrase | null {
  const { now, timeZone, weekStart } = context.options
  const clock = wallClock(now, timeZone)
  const dateOrder = order === 'ymd' ? 'mdy' : order
  const readAsOf = (text: string, days: number): Phrase | null =>
    readWhen(text, { now: { ...clock, date: addDays(clock.date, days) }, dateOrder, weekStart })
  const read = (text: string): Phrase | null => {
    if (/^yesterday\b/i.test(text)) return readAsOf(text.replace(/^\w+/, 'today'), -1)
    const when = readAsOf(text, 0)
    if (!when?.dueDate || when.repeat || when.dueDate <= addDays(clock.date, HALF_A_YEAR)) return when
    // In a file, last week's "9 Dec" is overdue rather than a year away.
    const earlier = readAsOf(text, -HALF_A_YEAR)
    return earlier?.dueDate?.slice(4) === when.dueDate.slice(4) ? earlier : when
  }
  const known = new Map<string, Phrase | null>()
  let hasWarned = false
  return (text, place) => {
    if (!text || text.length > LONGEST) return null
    if (known.has(text)) return known.get(text) ?? null
    const when = read(text)
    const phrase = when && { ...when, duePhrase: text }
    known.set(text, phrase)
    if (when && !when.repeat && !hasWarned && !/\d{4}/.test(text)) {
      hasWarned = true
      context.warn(
        place,
        msg('import.dates.countedFromToday', { text: excerpt(text), date: String(when.dueDate) }),
      )
    }
    return phrase
  }
}
