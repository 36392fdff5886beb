import { isDeepStrictEqual } from 'node:util'
import { type MessageKey, msg, type Text } from '@/i18n/message'
import { fullDate } from '@/model/dates/words'
import { Ambiguous } from '@/model/transfer/questions'
import { DATE_ORDERS, type DateOrder } from '@/model/user'
import { excerpt, type Findings } from './draft'
import { readMoment, type WrittenOrder } from './moments'

export interface Written {
  text: string
  line: number
}

interface Numbers extends Written {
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
  column: Written[],
  table: Written[],
  found: Findings,
  heading = '',
): WrittenOrder {
  const dates = column.flatMap(numbersIn)
  const stated = STATED.find(([pattern]) => pattern.test(heading))?.[1]
  if (stated === 'ymd' && !/y{4}|j{4}|a{4}/i.test(heading)) return stated
  if (stated && stated !== 'ymd' && ordersShownBy(dates).every((order) => order === stated)) return stated

  const [first] = dates
  if (!first || !dates.every((date) => isNear(date, 'ymd', found) && SHORT_YEAR.test(date.text)))
    return dayAndMonthOrder(dates, table, found)
  const isSettled = found.options.dateOrder || first.dotted
  if (!isSettled && !dates.every((date) => isNear(date, 'dmy', found))) {
    found.warn(
      first,
      msg('import.dates.readYearFirst', { text: excerpt(first.text), date: inWords(first, 'ymd') }),
    )
    return 'ymd'
  }
  const order = dayAndMonthOrder(dates, table, found)
  const [date, other] = [inWords(first, order), inWords(first, 'ymd')]
  if (!isDeepStrictEqual(date, other) && !(first.dotted && isNear(first, order, found)))
    found.warn(first, msg('import.dates.shortYear', { text: excerpt(first.text), date, other }))
  return order
}

function isNear({ text }: Written, order: WrittenOrder, { options }: Findings): boolean {
  const year = Number(readMoment(text, order)?.date.slice(0, 4))
  return Math.abs(year - options.now.getUTCFullYear()) <= NEAR_YEARS
}

function dayAndMonthOrder(dates: Numbers[], table: Written[], found: Findings): DateOrder {
  const open = dates.filter(({ first, second }) => first !== second && Math.max(first, second) <= 12)
  const [example] = open
  if (!example) return 'dmy'

  const own = ordersShownBy(dates)
  const shown = own.length > 0 ? own : ordersShownBy(table.flatMap(numbersIn))
  const chosen = found.options.dateOrder
  if (shown.length === 1 && shown[0]) {
    const [order] = shown
    if (chosen && chosen !== order) warnOfOrder(example, order, `import.dates.likeTheOthers.${order}`, found)
    return order
  }
  if (chosen) return chosen
  if (shown.length > 0 || !open.every(({ dotted }) => dotted)) throw question(example)
  warnOfOrder(example, 'dmy', 'import.dates.dotted', found)
  return 'dmy'
}

function numbersIn({ text, line }: Written): Numbers[] {
  const match = DAY_AND_MONTH.exec(text.slice(0, 200).normalize('NFKC'))
  const [first, second] = [Number(match?.[1]), Number(match?.[2] ?? match?.[4])]
  const isDate =
    Math.min(first, second) >= 1 && Math.min(first, second) <= 12 && Math.max(first, second) <= 31
  return isDate ? [{ text, line, first, second, dotted: match?.[3] === '.' }] : []
}

function ordersShownBy(dates: Numbers[]): DateOrder[] {
  return DATE_ORDERS.filter((order) =>
    dates.some(({ first, second }) => (order === 'dmy' ? first : second) > 12),
  )
}

function inWords({ text, first, second }: Numbers, order: WrittenOrder): Text {
  const moment = readMoment(text, order)
  if (moment) return fullDate(moment.date, 'dmy')
  const [day, month] = order === 'dmy' ? [first, second] : [second, first]
  return msg('import.dates.dayAndMonth', { day, month: { month, style: 'long' } })
}

function warnOfOrder(date: Numbers, order: DateOrder, key: MessageKey, found: Findings): void {
  found.warn(date, msg(key, { text: excerpt(date.text), date: inWords(date, order) }))
}

function question(date: Numbers): Ambiguous {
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
