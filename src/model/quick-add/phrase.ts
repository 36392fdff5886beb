import { addDays, FIRST_WEEKDAY } from '../dates/calendar'
import { Invalid } from '../errors'
import { firstOccurrence } from '../repeat/occurrences'
import { formatRule, onDays, type Rule } from '../repeat/rule'
import type { RepeatFrom } from '../todo/todo'
import { DAY_FORMS } from './days'
import type { Calendar, Form, Said } from './form'
import { REPEAT_FORMS } from './repeats'
import { isPastMidnight, TIME_FORMS, timeOf } from './times'

export interface When {
  dueDate: string | null
  dueTime: string | null
  repeat: string | null
  repeatFrom: RepeatFrom
}

export interface Piece {
  said: Said
  /** How many words it takes up. */
  length: number
}

export interface Phrase {
  pieces: Piece[]
  when: When
}

/** No phrase is longer, which bounds the work whatever the text. */
export const MAX_WORDS = 24

export const NO_WHEN: When = { dueDate: null, dueTime: null, repeat: null, repeatFrom: 'due' }

export const ENGLISH_FORMS = [...REPEAT_FORMS, ...DAY_FORMS, ...TIME_FORMS]

/** Null unless every word is understood. The text is plain words with one space between them. */
export function readPhrase(text: string, forms: Form[], calendar: Calendar): Phrase | null {
  for (const pieces of readPieces(text, forms, calendar, {}, text.length)) {
    const when = whenOf(pieces, calendar)
    if (when) return { pieces, when }
  }
  return null
}

/** Each way to read the text up to `end` as pieces, none of which says again what was said earlier. */
export function* readPieces(
  text: string,
  forms: Form[],
  calendar: Calendar,
  earlier: Said,
  end: number,
  start = 0,
): Generator<Piece[]> {
  if (start > end) return yield []
  for (const { pattern, read } of forms) {
    pattern.lastIndex = start
    const match = pattern.exec(text)
    const said = match && read(match.slice(1), calendar, earlier)
    if (!said || Object.keys(said).some((key) => key in earlier)) continue
    const piece = { said, length: match[0].split(' ').length }
    const next = start + match[0].length + 1
    for (const rest of readPieces(text, forms, calendar, { ...earlier, ...said }, end, next)) {
      yield [piece, ...rest]
    }
  }
}

export function whenOf(pieces: Piece[], calendar: Calendar): When | null {
  const said = together(pieces)
  const { now } = calendar
  const dueTime = timeOf(said, calendar)
  const hasPassed = dueTime !== null && dueTime < now.time
  const isNextDay = isPastMidnight(said, dueTime) && (said.date !== now.date || hasPassed)
  // The rule would have to move by a day as well.
  if (isNextDay && said.rule && said.rule.freq !== 'DAILY') return null
  const from = said.date ? addDays(said.date, isNextDay ? 1 : 0) : addDays(now.date, hasPassed ? 1 : 0)
  if (!said.rule) return said.starts ? null : { ...NO_WHEN, dueDate: from, dueTime }

  const kept = said.except ? without(said.except, said.rule) : said.rule
  // "Every day next week" ends with the week, which is more than its first day says.
  if (!kept || (said.span && !said.starts)) return null
  const rule = { ...kept, weekStart: weekStartFor(kept, calendar) }
  const dueDate = firstDate(rule, from)
  // A day that is neither the start nor one of the repeat's own is a second date.
  if (said.date && !said.starts && dueDate !== said.date) return null
  const end = dueDate && (said.end ? said.end(dueDate) : {})
  if (!end) return null
  const repeatFrom = said.afterCompletion ? 'completion' : 'due'
  return { dueDate, dueTime, repeat: formatRule({ ...rule, ...end }), repeatFrom }
}

export function together(pieces: Piece[]): Said {
  return Object.assign({}, ...pieces.map(({ said }) => said))
}

/** Only a repeat of every day, or of some days of the week, can leave weekdays out. */
function without(except: number[], rule: Rule): Rule | null {
  const isDaily = rule.freq === 'DAILY' && rule.interval === 1
  if (!isDaily && rule.freq !== 'WEEKLY') return null
  const days = isDaily ? [0, 1, 2, 3, 4, 5, 6] : rule.byDay.map(({ day }) => day)
  const left = days.filter((day) => !except.includes(day))
  return left.length > 0 ? { ...rule, freq: 'WEEKLY', byDay: onDays(left) } : null
}

/** Where the week starts matters only to several days of every other week, and never splits a weekend. */
function weekStartFor({ byDay, weekStart }: Rule, calendar: Calendar): number {
  const hasDay = (wanted: number): boolean => byDay.some(({ day }) => day === wanted)
  return byDay.length > 1 && hasDay(0) && !hasDay(6) ? FIRST_WEEKDAY[calendar.weekStart] : weekStart
}

function firstDate(rule: Rule, from: string): string | null {
  try {
    return firstOccurrence(formatRule(rule), from)
  } catch (error) {
    if (error instanceof Invalid) return null
    throw error
  }
}
