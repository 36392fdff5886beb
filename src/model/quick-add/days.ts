import {
  addDays,
  addMonths,
  dateFrom,
  dateParts,
  daysInMonth,
  startOfNextWeek,
  weekday,
} from '../dates/calendar'
import { type Calendar, type Form, form, type Groups } from './form'
import { afterPeriod, periodOf } from './periods'
import {
  AMOUNT,
  DAY_AND_MONTH,
  dayAndMonthOf,
  MONTH,
  monthOf,
  NTH,
  numberOf,
  TOMORROW,
  UNIT,
  WEEKDAY,
  weekdayOf,
} from './vocabulary'

type ReadDay = (groups: Groups, calendar: Calendar) => string | null

const FRIDAY = 5
const SATURDAY = 6
const LONGEST_LEAP_GAP = 8
const RECENT_DAYS = 60

const STARTS = '(?:starting|starts|beginning)(?: from)?|from'
const ENDS = 'until|till|til|ending|ends'
const CUE = `(?:due |by |due by )?(?:eod|cob|end of (?:the )?day)|due by|due|by|later|some ?time|${STARTS}|${ENDS}`
const START_CUE = new RegExp(`^(?:${STARTS})`)
const END_CUE = new RegExp(`^(?:${ENDS})`)
const NAMES_MONTH = new RegExp(`\\b${MONTH}\\b|\\d/\\d`)

// "On" is no cue for "tomorrow": in "Turn the heating on tomorrow" it belongs to the title.
const MAYBE_CUE = `((?:${CUE}) )?`
const MAYBE_ON = `((?:(?:${CUE}) )?(?:on )?)`
const NEEDS_CUE = `((?:(?:${CUE})(?: on)?|on) )`

export const DAY_FORMS: Form[] = [
  day(MAYBE_CUE, 'today', (_, { now }) => now.date),
  day(MAYBE_CUE, TOMORROW, (_, { now }) => addDays(now.date, 1)),
  day(MAYBE_CUE, `(?:the )?day after ${TOMORROW}`, (_, { now }) => addDays(now.date, 2)),
  day(MAYBE_ON, `(?:(${WEEKDAY}) )?(${DAY_AND_MONTH})(?: ((?:19|2[01])\\d\\d))?`, namedDate),
  day(MAYBE_ON, `(?:(${WEEKDAY}) )?(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)`, ([name, year, month, day]) =>
    ifOn(name, dateFrom(Number(year), Number(month), Number(day))),
  ),
  day(MAYBE_ON, `(?:(${WEEKDAY}) )?(\\d\\d?/\\d\\d?(?:/(?:20)?\\d\\d)?)`, numberedDate),
  day(MAYBE_ON, `(?:(${WEEKDAY}) )?(\\d\\d?[.-]\\d\\d?[.-]20\\d\\d)`, numberedDate),
  day(MAYBE_ON, `(${WEEKDAY}) (?:the )?(${NTH})`, ([name, nth = ''], { now }) =>
    ifOn(name, comingDayOfMonth(numberOf(nth), now.date)),
  ),
  day(NEEDS_CUE, `(?:the )?(${NTH})`, ([nth = ''], { now }) => comingDayOfMonth(numberOf(nth), now.date)),
  day(MAYBE_CUE, `the (${NTH})(?= (?:at|@) | \\d)`, ([nth = ''], { now }) =>
    comingDayOfMonth(numberOf(nth), now.date),
  ),
  day(MAYBE_ON, `(?:the )?(${NTH}) (?:of )?next month|next month on the (${NTH})`, (nths, { now }) => {
    const { year, month } = dateParts(addMonths(now.date, 1))
    return dateFrom(year, month, numberOf(nths.join('')))
  }),
  day(
    MAYBE_ON,
    `next (${WEEKDAY})|(${WEEKDAY}) (?:of )?next week|next week (?:on )?(${WEEKDAY})`,
    (names, calendar) =>
      onOrAfter(startOfNextWeek(calendar.now.date, calendar.weekStart), weekdayOf(names.join(''))),
  ),
  day(MAYBE_ON, `this (${WEEKDAY})|(${WEEKDAY}) (?:of )?this week`, (names, { now }) =>
    onOrAfter(now.date, weekdayOf(names.join(''))),
  ),
  day(MAYBE_ON, `(?:this coming )?(${WEEKDAY})`, ([name = ''], { now }) => coming(name, now.date)),
  span('next week', (_, { now, weekStart }) => startOfNextWeek(now.date, weekStart)),
  span('next month', (_, { now }) => addMonths(`${now.date.slice(0, 8)}01`, 1)),
  span('next year', (_, { now }) => dateFrom(dateParts(now.date).year + 1, 1, 1)),
  span('(?:(?:on |over )?this|(?:at|on|over) the) weekend', (_, { now }) =>
    weekday(now.date) === 0 ? now.date : onOrAfter(now.date, SATURDAY),
  ),
  span('next weekend', (_, { now }) => onOrAfter(addDays(now.date, 6), SATURDAY)),
  day(MAYBE_CUE, `(?:at )?(?:the )?end of (?:(the|this|next) )?(day|week|month|year|${MONTH})`, endOf),
  day(MAYBE_CUE, `(?:with)?in (${AMOUNT}) (${UNIT})(?:s|s?['’]s?)?(?: time)?`, fromNow),
  day(MAYBE_CUE, `(?:in )?(${AMOUNT}) (${UNIT})s? from (now|today|tomorrow|${WEEKDAY})`, fromNow),
  day(
    MAYBE_CUE,
    `(${AMOUNT}) (week|fortnight)s? (?:on (?=${WEEKDAY})|(?=to))(today|tomorrow|${WEEKDAY})`,
    fromNow,
  ),
]

/** The cue decides whether a day is the due date, or the start or the end of a repeat. */
function day(cue: string, source: string, read: ReadDay): Form {
  return form(`${cue}(?:${source})`, ([cue = '', ...groups], calendar, earlier) => {
    const date = read(groups, calendar)
    if (!date) return null
    if (!END_CUE.test(cue)) {
      const justPassed =
        NAMES_MONTH.test(groups.join(' ')) && wasRecently((then) => read(groups, then), calendar)
      return { date, ...(justPassed && { justPassed }), ...(START_CUE.test(cue) && { starts: true }) }
    }
    const end = (first: string): { until: string } | null => {
      // In "starting 1 March until 1 February" the end is the February after the start.
      const until = date >= first ? date : read(groups, { ...calendar, now: { date: first, time: '00:00' } })
      return until && until >= first ? { until } : null
    }
    return earlier.rule ? { end } : null
  })
}

function span(source: string, readDay: ReadDay): Form {
  const { pattern, read } = day(MAYBE_CUE, source, readDay)
  return {
    pattern,
    read: (...context) => {
      const said = read(...context)
      return said?.date ? { ...said, span: true } : said
    },
  }
}

/** Whether the same words, typed a few weeks ago, meant a day that has gone by since. */
function wasRecently(read: (then: Calendar) => string | null, calendar: Calendar): boolean {
  const { now } = calendar
  const date = read({ ...calendar, now: { ...now, date: addDays(now.date, -RECENT_DAYS) } })
  return date !== null && date < now.date && date !== read(calendar)
}

function namedDate([name, text = '', year]: Groups, { now }: Calendar): string | null {
  const { day, month } = dayAndMonthOf(text)
  return ifOn(name, year ? dateFrom(Number(year), month, day) : comingDate(month, day, now.date))
}

function numberedDate([name, text = '']: Groups, calendar: Calendar): string | null {
  const [first = 0, second = 0, year] = text.split(/\D/).map(Number)
  const [day, month] = calendar.dateOrder === 'dmy' ? [first, second] : [second, first]
  if (year === undefined) return ifOn(name, comingDate(month, day, calendar.now.date))
  return ifOn(name, dateFrom(2000 + (year % 100), month, day))
}

function endOf([which, unit = '']: Groups, { now }: Calendar): string | null {
  const ahead = which === 'next' ? 1 : 0
  const { year, month } = dateParts(now.date)
  if (unit === 'day') return addDays(now.date, ahead)
  if (unit === 'week') return addDays(onOrAfter(now.date, FRIDAY), ahead * 7)
  if (unit === 'year') return dateFrom(year + ahead, 12, 31)
  const months = unit === 'month' ? ahead : (monthOf(unit) - month + 12) % 12
  const last = dateParts(addMonths(now.date, months))
  return dateFrom(last.year, last.month, daysInMonth(last.year, last.month))
}

function fromNow([amount = '', unit = '', from = 'now']: Groups, { now }: Calendar): string | null {
  const period = periodOf(numberOf(amount), unit)
  if (from === 'now' || from === 'today') return afterPeriod(now.date, period)
  return afterPeriod(from === 'tomorrow' ? addDays(now.date, 1) : coming(from, now.date), period)
}

function comingDate(month: number, day: number, today: string): string | null {
  for (let ahead = 0; ahead <= LONGEST_LEAP_GAP; ahead++) {
    const date = dateFrom(dateParts(today).year + ahead, month, day)
    if (date && date >= today) return date
  }
  return null
}

function comingDayOfMonth(day: number, today: string): string | null {
  const months = [0, 1, 2].map((ahead) => dateParts(addMonths(today, ahead)))
  const dates = months.map(({ year, month }) => dateFrom(year, month, day))
  return dates.find((date) => date && date >= today) ?? null
}

/** Someone who means today says so: "Friday", typed on a Friday, is a week away. */
function coming(name: string, today: string): string {
  return onOrAfter(addDays(today, 1), weekdayOf(name))
}

function onOrAfter(date: string, day: number): string {
  return addDays(date, (day - weekday(date) + 7) % 7)
}

function ifOn(name: string | undefined, date: string | null): string | null {
  return date && (!name || weekday(date) === weekdayOf(name)) ? date : null
}
