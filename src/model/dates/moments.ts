import type { DateOrder } from '../user'
import { dateFrom, isTime, twoDigits } from './calendar'
import { monthNamed, weekdayNamed } from './calendar-words'
import { instantAt, wallClock } from './zones'

/** A date as a file writes it, with or without a time. */
export interface Moment {
  date: string
  time: string | null
  /** Milliseconds past the minute. */
  rest: number
  /** Minutes ahead of UTC, or null for whatever the clock on the wall says. */
  offset: number | null
}

/** A user chooses between day first and month first, but a file may also put a short year first. */
export type WrittenOrder = DateOrder | 'ymd'

export interface Due {
  dueDate: string
  dueTime: string | null
}

const LONGEST = 60
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:t(\d\d)(\d\d)(\d\d)?(z|[+-]\d{4})?)?$/
const CLOCK =
  /^(\d{1,2})(?:[:.h](\d\d)(?::(\d\d(?:\.\d+)?))?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)? ?([+-]\d\d:?(?:\d\d)?)?$/
const DATE_THEN_TIME = /^(.*\d\S*?)(?:t|,? (?:at |um |@ ?)?)(\d{1,2}(?::\d\d| ?[ap]m).*)$/
const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d{1,2})[-/.月] ?(\d{1,2})[.日]?$/
const YEAR_LAST = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4}|\d\d)\.?$/
const DAYS_FROM_1900_TO_1970 = 25_569

const tidy = (text: string): string => text.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ')

/** `order` only settles a date such as 03/04/2027 that exists both ways. */
export function readMoment(written: string, order: WrittenOrder = 'dmy'): Moment | null {
  if (written.length > LONGEST || !/\p{Nd}/u.test(written)) return null
  const text = tidy(written)
  const compact = COMPACT.exec(text)
  if (compact) {
    const [, year, month, day, hour, minute, second = '00', zone = ''] = compact
    return combine(`${year}-${month}-${day}`, hour && `${hour}:${minute}:${second}${zone}`, order)
  }
  const [, date = text, time] = DATE_THEN_TIME.exec(text) ?? []
  return combine(date, time, order)
}

/** What a spreadsheet leaves in a date column that lost its format: a day number, or seconds since 1970. */
export function readSerial(text: string): Moment | null {
  if (/^1\d{9}(\d{3})?$/.test(text)) return readMoment(new Date(Number(text.padEnd(13, '0'))).toISOString())
  if (!/^[3-6]\d{4}([.,]\d+)?$/.test(text)) return null
  const minutes = Math.round((Number(text.replace(',', '.')) - DAYS_FROM_1900_TO_1970) * 24 * 60)
  return readMoment(new Date(minutes * 60_000).toISOString().slice(0, 16).replace('T00:00', ''))
}

export const readTime = (text: string): string | null => readClock(tidy(text))?.time ?? null

function combine(day: string, time: string | undefined, order: WrittenOrder): Moment | null {
  const date = readDay(day, order)
  const clock = time ? readClock(time) : { time: null, rest: 0, offset: null }
  return date && clock ? { date, ...clock } : null
}

function readClock(text: string): Omit<Moment, 'date'> | null {
  const [, hours, minutes, seconds = '0', half, utc, shift] = CLOCK.exec(text) ?? []
  if (!minutes && !half) return null
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  const time = `${twoDigits(hour)}:${minutes ?? '00'}`
  const offset = utc || shift ? minutesIn(shift ?? '+00') : null
  return isTime(time) ? { time, rest: Math.round(Number(seconds) * 1000), offset } : null
}

function minutesIn(shift: string): number {
  const minutes = Number(shift.slice(1, 3)) * 60 + Number(shift.slice(3).replace(':', ''))
  return shift.startsWith('-') ? -minutes : minutes
}

function readDay(text: string, order: WrittenOrder): string | null {
  const yearFirst = YEAR_FIRST.exec(text)
  if (yearFirst) return dateFrom(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]))
  const [, first, second, year] = YEAR_LAST.exec(text) ?? []
  if (!year) return readNamedMonth(text)
  if (order === 'ymd' && first?.length === 2 && year.length === 2)
    return dateFrom(fullYear(first), Number(second), Number(year))
  const dayFirst = dateFrom(fullYear(year), Number(second), Number(first))
  const monthFirst = dateFrom(fullYear(year), Number(first), Number(second))
  return order === 'mdy' ? (monthFirst ?? dayFirst) : (dayFirst ?? monthFirst)
}

function readNamedMonth(text: string): string | null {
  const words = text
    .replace(/(?<=\d)(st|nd|rd|th|er)\b/, '')
    .split(/[ ,./-]+/)
    .filter((word) => !/^(of|de|)$/.test(word))
  if (words.length > 3 && weekdayNamed(words[0] ?? '') !== undefined) words.shift()
  const numbers = words.filter((word) => /^\d+$/.test(word))
  const month = monthNamed(words.find((word) => /\D/.test(word)) ?? '')
  if (words.length !== 3 || numbers.length !== 2 || !month) return null
  const [day = '', year = ''] = numbers[0]?.length === 4 ? numbers.reverse() : numbers
  return /^(\d\d){1,2}$/.test(year) ? dateFrom(fullYear(year), month, Number(day)) : null
}

function fullYear(year: string): number {
  if (year.length > 2) return Number(year)
  return Number(year) + (Number(year) < 70 ? 2000 : 1900)
}

/** Zones are not worked out at the very ends of the calendar, where a day more or less has no date. */
const hasZones = ({ date }: Moment): boolean => date > '1001' && date < '9999'

/** A moment without an offset is taken to be in `timeZone`; a bare date, at its midday. */
export function instantOf(moment: Moment, timeZone: string): Date {
  const clock = { date: moment.date, time: moment.time ?? '12:00' }
  if (moment.offset === null && hasZones(moment))
    return new Date(instantAt(clock, timeZone).getTime() + moment.rest)
  return new Date(Date.parse(`${clock.date}T${clock.time}Z`) - (moment.offset ?? 0) * 60_000 + moment.rest)
}

export function readInstant(text: string | undefined, timeZone: string): string | null {
  const moment = readMoment(text ?? '')
  return moment && instantOf(moment, timeZone).toISOString()
}

export function dueIn(moment: Moment, timeZone: string): Due {
  if (moment.offset === null || !hasZones(moment)) return { dueDate: moment.date, dueTime: moment.time }
  const { date, time } = wallClock(instantOf(moment, timeZone), timeZone)
  return { dueDate: date, dueTime: time }
}

export const dueInWords = ({ dueDate, dueTime }: Due): string => (dueTime ? `${dueDate} ${dueTime}` : dueDate)
