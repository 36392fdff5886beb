import { type Message, msg } from '@/i18n/message'
import { daysInMonth, isDate } from '../dates/calendar'
import { Invalid } from '../errors'
import { shorten } from '../text'
import { type Frequency, findDate, namesDays, type Pattern, type RuleDay } from './pattern'

export interface Rule extends Pattern {
  /** Occurrences left, the present one included. */
  count: number | null
  /** `YYYY-MM-DD`, the last day that the series may fall on. */
  until: string | null
}

export const MAX_INTERVAL = 999
export const MAX_COUNT = 9_999
export const WORKING_DAYS = [1, 2, 3, 4, 5]

const LONGEST_RULE = 500
const MONDAY = 1
const LEAP_YEAR = 2000
const DAY_CODES = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA']
const FREQUENCIES: Frequency[] = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY']
const PART = /^(FREQ|INTERVAL|BYDAY|BYMONTHDAY|BYMONTH|BYSETPOS|WKST|COUNT|UNTIL|RSCALE|SKIP)$/
const FINER_THAN_DAILY = /FREQ=(HOUR|MINUTE|SECOND)LY|BY(HOUR|MINUTE|SECOND)=/

export function plainRule(freq: Frequency, parts: Partial<Rule> = {}): Rule {
  const days = { byDay: [], byMonthDay: [], byMonth: [], bySetPos: [] }
  return { freq, interval: 1, ...days, weekStart: MONDAY, count: null, until: null, ...parts }
}

export const onDays = (days: number[]): RuleDay[] => days.map((day) => ({ day, nth: null }))

export function refuse(repeat: Message): never {
  throw new Invalid({ repeat })
}

export function parseRule(text: string): Rule {
  const parts = splitParts(text)
  const list = (name: string): string[] => [...new Set(parts.get(name)?.split(','))]
  const numbers = (name: string, least: number, most: number): number[] =>
    sorted(list(name).map((value) => readNumber(name, value, least, most)))
  const [count, until] = [parts.get('COUNT'), parts.get('UNTIL')]
  const rule: Rule = {
    freq:
      FREQUENCIES.find((freq) => freq === parts.get('FREQ')) ?? refuse(msg('refusals.rule.needsFrequency')),
    interval: readNumber('INTERVAL', parts.get('INTERVAL') ?? '1', 1, MAX_INTERVAL),
    byDay: list('BYDAY').map(readDay).sort(mondayFirst),
    byMonthDay: numbers('BYMONTHDAY', -31, 31),
    byMonth: numbers('BYMONTH', 1, 12),
    bySetPos: numbers('BYSETPOS', -366, 366),
    weekStart: readDayCode(parts.get('WKST') ?? 'MO'),
    count: count === undefined ? null : readNumber('COUNT', count, 1, MAX_COUNT),
    until: until === undefined ? null : readUntil(until),
  }
  checkCombination(rule)
  if (!everFalls(rule)) refuse(msg('refusals.rule.neverFalls'))
  return rule
}

export function formatRule(rule: Rule): string {
  const days = rule.byDay.toSorted(mondayFirst).map(({ day, nth }) => `${nth ?? ''}${DAY_CODES[day]}`)
  const weekStartMatters =
    rule.freq === 'WEEKLY' && days.length > 0 && (rule.interval > 1 || rule.bySetPos.length > 0)
  const parts = {
    FREQ: rule.freq,
    INTERVAL: rule.interval > 1 && rule.interval,
    BYMONTH: sorted(rule.byMonth).join(),
    BYMONTHDAY: sorted(rule.byMonthDay).join(),
    BYDAY: [...new Set(days)].join(),
    BYSETPOS: sorted(rule.bySetPos).join(),
    WKST: weekStartMatters && rule.weekStart !== MONDAY && DAY_CODES[rule.weekStart],
    COUNT: rule.count,
    UNTIL: rule.until?.replaceAll('-', ''),
  }
  return Object.entries(parts)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${value}`)
    .join(';')
}

function splitParts(text: string): Map<string, string> {
  if (text.length > LONGEST_RULE) refuse(msg('refusals.rule.tooLong', { count: LONGEST_RULE }))
  const rule = text
    .trim()
    .toUpperCase()
    .replace(/^RRULE:/, '')
  if (FINER_THAN_DAILY.test(rule)) refuse(msg('refusals.rule.finerThanDaily'))
  const parts = new Map<string, string>()
  for (const part of rule.split(';').filter(Boolean)) {
    const [name = '', value, extra] = part.split('=').map((side) => side.trim())
    if (!value || extra !== undefined) refuse(msg('refusals.rule.malformed'))
    if (!PART.test(name)) refuse(msg('refusals.rule.unknownPart', { name: shorten(name, 20) }))
    if (parts.has(name)) refuse(msg('refusals.rule.repeatedPart', { name }))
    if (name === 'RSCALE' && value !== 'GREGORIAN') refuse(msg('refusals.rule.calendar'))
    if (name === 'SKIP' && value !== 'BACKWARD') {
      refuse(msg('refusals.rule.skip'))
    }
    parts.set(name, value)
  }
  return parts
}

function readNumber(name: string, text: string, least: number, most: number): number {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : 0
  if (value !== 0 && value >= least && value <= most) return value
  const range = { name, least: String(least), most: String(most) }
  if (name === 'BYDAY') return refuse(msg('refusals.rule.dayNumberRange', range))
  return refuse(msg(least < 0 ? 'refusals.rule.signedRange' : 'refusals.rule.range', range))
}

function readDay(text: string): RuleDay {
  const day = readDayCode(text.slice(-2))
  const nth = text.slice(0, -2).trim()
  return { day, nth: nth ? readNumber('BYDAY', nth, -53, 53) : null }
}

function readDayCode(code: string): number {
  const day = DAY_CODES.indexOf(code)
  return day >= 0 ? day : refuse(msg('refusals.rule.days', { codes: DAY_CODES.join(', ') }))
}

function readUntil(text: string): string {
  const date = /^(\d{4})-?(\d\d)-?(\d\d)(?:T\d\d:?\d\d:?\d\dZ?)?$/.exec(text)?.slice(1).join('-') ?? ''
  return isDate(date) ? date : refuse(msg('refusals.rule.until'))
}

function checkCombination(rule: Rule): void {
  const { freq, byDay, byMonthDay, byMonth, bySetPos } = rule
  if (rule.count && rule.until) refuse(msg('refusals.rule.twoEnds'))
  if ((freq === 'DAILY' || freq === 'WEEKLY') && byDay.some(({ nth }) => nth)) {
    refuse(msg('refusals.rule.numberedWeekday'))
  }
  if (freq === 'WEEKLY' && byMonthDay.length > 0) refuse(msg('refusals.rule.weeklyMonthDay'))
  if (bySetPos.length > 0 && !namesDays(rule) && byMonth.length === 0) {
    refuse(msg('refusals.rule.setPosition'))
  }
}

function everFalls(rule: Rule): boolean {
  const { byDay, byMonthDay, byMonth, bySetPos } = rule
  // Clamping would quietly turn 30 February into another day.
  const exists = (day: number): boolean =>
    byMonth.some((month) => Math.abs(day) <= daysInMonth(LEAP_YEAR, month))
  if (byMonth.length > 0 && !byMonthDay.every(exists)) return false
  if (bySetPos.length === 0 && byDay.every(({ nth }) => nth === null)) return true
  // These 28 years hold every layout that a year can have.
  return findDate({ ...rule, interval: 1 }, '2001-01-01', '2001-01-01', '2028-12-31') !== null
}

/** Counting from the end comes last: the 1st, the 15th, the last. */
const rank = (place: number): number => (place < 0 ? place + 1_000 : place)
const sorted = (places: number[]): number[] => [...new Set(places)].sort((a, b) => rank(a) - rank(b))

function mondayFirst(a: RuleDay, b: RuleDay): number {
  return rank(a.nth ?? 0) - rank(b.nth ?? 0) || (a.day || 7) - (b.day || 7)
}
