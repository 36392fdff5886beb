import { isDeepStrictEqual } from 'node:util'
import { type MessageKey, msg, type Text } from '@/i18n/message'
import { readMoment, type WrittenOrder } from '@/model/dates/moments'
import { dayAndMonth, fullDate } from '@/model/dates/words'
import { Ambiguous } from '@/model/transfer/questions'
import { DATE_ORDERS, type DateOrder } from '@/model/user'
import type { ReadContext } from './context'
import { excerpt } from './draft'

export interface WrittenDate {
  text: string
  line: number
}

interface NumericDate extends WrittenDate {
  first: number
  second: number
  dotted: boolean
}

const DAY_AND_MONTH = /(?<![\d/.:-])(\d{1,2})(?:\/ ?(\d{1,2})(?!\d)|([.-]) ?(\d{1,2})\3)/
const SHORT_YEAR = /^\d\d([-/.])\d\d?\1\d\d(?!\d)/
const NEAR_YEARS = 5
const STATED: [RegExp, WrittenOrder][] = [
  [/\b(y+|j{2,4}|a{2,4})[-/. ]mm?[-/. ](dd?|tt|jj)\b/i, 'ymd'],
  [/\b(dd?|tt|jj)[-/. ]mm?\b/i, 'dmy'],
  [/\bmm?[-/. ]dd?\b/i, 'mdy'],
]

/**
 * Settles whether 03/04 is in April or in March, from the column's heading or other dates, or else the table's.
 * Throws Ambiguous if it matters and nothing tells.
 */
export function dateOrderOf(
  column: WrittenDate[],
  table: WrittenDate[],
  context: ReadContext,
  heading = '',
): WrittenOrder {
  const dates = column.flatMap(numbersIn)
  const stated = STATED.find(([pattern]) => pattern.test(heading))?.[1]
  if (stated === 'ymd' && !/y{4}|j{4}|a{4}/i.test(heading)) return stated
  if (stated && stated !== 'ymd' && ordersShownBy(dates).every((order) => order === stated)) return stated

  const [first] = dates
  if (!first || !dates.every((date) => isNear(date, 'ymd', context) && SHORT_YEAR.test(date.text)))
    return dayAndMonthOrder(dates, table, context)
  const isSettled = context.options.dateOrder || first.dotted
  if (!isSettled && !dates.every((date) => isNear(date, 'dmy', context))) {
    context.warn(
      first,
      msg('import.dates.readYearFirst', { text: excerpt(first.text), date: inWords(first, 'ymd') }),
    )
    return 'ymd'
  }
  const order = dayAndMonthOrder(dates, table, context)
  const [date, other] = [inWords(first, order), inWords(first, 'ymd')]
  if (!isDeepStrictEqual(date, other) && !(first.dotted && isNear(first, order, context)))
    context.warn(first, msg('import.dates.shortYear', { text: excerpt(first.text), date, other }))
  return order
}

function isNear({ text }: WrittenDate, order: WrittenOrder, { options }: ReadContext): boolean {
  const year = Number(readMoment(text, order)?.date.slice(0, 4))
  return Math.abs(year - options.now.getUTCFullYear()) <= NEAR_YEARS
}

function dayAndMonthOrder(dates: NumericDate[], table: WrittenDate[], context: ReadContext): DateOrder {
  const ambiguous = dates.filter(({ first, second }) => first !== second && Math.max(first, second) <= 12)
  const [example] = ambiguous
  if (!example) return 'dmy'

  const own = ordersShownBy(dates)
  const shown = own.length > 0 ? own : ordersShownBy(table.flatMap(numbersIn))
  const chosen = context.options.dateOrder
  if (shown.length === 1 && shown[0]) {
    const [order] = shown
    if (chosen && chosen !== order)
      warnOfOrder(example, order, `import.dates.likeTheOthers.${order}`, context)
    return order
  }
  if (chosen) return chosen
  if (shown.length > 0 || !ambiguous.every(({ dotted }) => dotted)) throw question(example)
  warnOfOrder(example, 'dmy', 'import.dates.dotted', context)
  return 'dmy'
}

function numbersIn({ text, line }: WrittenDate): NumericDate[] {
  const match = DAY_AND_MONTH.exec(text.slice(0, 200).normalize('NFKC'))
  const [first, second] = [Number(match?.[1]), Number(match?.[2] ?? match?.[4])]
  const isDate =
    Math.min(first, second) >= 1 && Math.min(first, second) <= 12 && Math.max(first, second) <= 31
  return isDate ? [{ text, line, first, second, dotted: match?.[3] === '.' }] : []
}

function ordersShownBy(dates: NumericDate[]): DateOrder[] {
  return DATE_ORDERS.filter((order) =>
    dates.some(({ first, second }) => (order === 'dmy' ? first : second) > 12),
  )
}

function inWords({ text, first, second }: NumericDate, order: WrittenOrder): Text {
  const moment = readMoment(text, order)
  if (moment) return fullDate(moment.date, 'dmy')
  const [day, month] = order === 'dmy' ? [first, second] : [second, first]
  if (day < 1 || day > 31 || month < 1 || month > 12) return text
  return { ...dayAndMonth(day, month, 'dmy'), style: 'dayLongMonth' }
}

function warnOfOrder(date: NumericDate, order: DateOrder, key: MessageKey, context: ReadContext): void {
  context.warn(date, msg(key, { text: excerpt(date.text), date: inWords(date, order) }))
}

function question(date: NumericDate): Ambiguous {
  const [dayFirst, monthFirst] = [inWords(date, 'dmy'), inWords(date, 'mdy')]
  return new Ambiguous(
    msg('import.questions.dateOrder', {
      text: excerpt(date.text),
      line: String(date.line),
      dayFirst,
      monthFirst,
    }),
    {
      option: 'dateOrder',
      line: date.line,
      value: date.text,
      answers: [
        { value: 'dmy', label: msg('import.questions.dayFirst', { date: dayFirst }) },
        { value: 'mdy', label: msg('import.questions.monthFirst', { date: monthFirst }) },
      ],
    },
  )
}
