import { addDays } from '../dates/calendar'
import { onDays, plainRule, type Rule, WORKING_DAYS } from '../repeat/rule'
import { type Form, form, type Groups, type Said } from './form'
import { afterPeriod, periodOf } from './periods'
import {
  ADVERB,
  AMOUNT,
  allOf,
  DAY_AND_MONTH,
  dayAndMonthOf,
  EXCEPT,
  FULL_WEEKDAY,
  MONTH,
  monthOf,
  NTH,
  NUMBER,
  numberOf,
  PART_OF_DAY,
  PLACE,
  UNIT,
  WEEKDAY,
  weekdayOf,
} from './vocabulary'

const listOf = (item: string): string => `${item}(?:(?: and | & |[ ,/])${item})*`

const EVERY = '(every ?!|every|each)'
const WORKDAY = '(?:week|work ?|working |business )day'
const WEEK_DAYS = `(?:${WORKDAY}s?|weekends?|${WEEKDAY}(?:-| to | through )${WEEKDAY}|${listOf(`${WEEKDAY}s?`)})`
const PLACES = listOf(`(?:the )?${PLACE}`)
const MONTH_DAYS = `(?:${PLACES} (?:${WEEKDAY}|${WORKDAY}|day)|${listOf(`(?:the )?(?:${NTH}|(?<=the )first|last day)`)})`
const YEAR_DAYS = `(?:${DAY_AND_MONTH}|${MONTH_DAYS} (?:of|in) ${MONTH})`
const HOW_MANY = `(?:(other|second|third|${NTH}|${NUMBER}) )?`
const ON_DAYS = `(?: (?:on )?(?:(${YEAR_DAYS})|(${MONTH_DAYS})|(${WEEK_DAYS})))?`
const PLURAL_DAYS = `(?:weekdays|weekends|${listOf(`${FULL_WEEKDAY}s`)})`
const OF_THE_MONTH = '(?: of (?:the|each|every) month)?'

export const REPEAT_FORMS: Form[] = [
  form(`${EVERY} ${HOW_MANY}(${UNIT})s?${ON_DAYS}`, ([every, amount = '1', unit = '', ...days]) =>
    said(every, periodRule(numberOf(amount), unit, days)),
  ),
  form(`${EVERY} ${HOW_MANY}(${UNIT})s?`, ([every, amount = '1', unit = '']) =>
    said(every, periodRule(numberOf(amount), unit, [])),
  ),
  form(`(${ADVERB})${ON_DAYS}`, ([adverb = '', ...days]) => said('', periodRule(1, adverb, days))),
  form(`(${ADVERB})`, ([adverb = '']) => said('', periodRule(1, adverb, []))),
  form('everyday', () => ({ rule: plainRule('DAILY') })),
  form(`${EVERY} (other )?(${PART_OF_DAY})`, ([every, other, partOfDay]) => ({
    ...said(every, plainRule('DAILY', { interval: other ? 2 : 1 })),
    partOfDay,
  })),
  form(`${EVERY} (${YEAR_DAYS})`, ([every, days = '']) => said(every, plainRule('YEARLY', yearDays(days)))),
  form(`${EVERY} (${MONTH_DAYS})${OF_THE_MONTH}`, ([every, days = '']) =>
    said(every, plainRule('MONTHLY', monthDays(days))),
  ),
  form(`(?:on )?(${MONTH_DAYS}|first) of ${EVERY} month`, ([days = '', every]) =>
    said(every, plainRule('MONTHLY', monthDays(days))),
  ),
  form(`on (${MONTH_DAYS}) ${EVERY} month`, ([days = '', every]) =>
    said(every, plainRule('MONTHLY', monthDays(days))),
  ),
  form(`(?:at )?(?:the )?end of ${EVERY} month`, ([every]) =>
    said(every, plainRule('MONTHLY', { byMonthDay: [-1] })),
  ),
  form(`(?:at )?(?:the )?(?:start|beginning) of ${EVERY} month`, ([every]) =>
    said(every, plainRule('MONTHLY', { byMonthDay: [1] })),
  ),
  form(`(?:at )?(?:the )?(start|beginning|end) of ${EVERY} week`, ([edge, every]) =>
    said(every, plainRule('WEEKLY', { byDay: onDays([edge === 'end' ? 5 : 1]) })),
  ),
  form(`${EVERY} (other )?(${WEEK_DAYS})`, ([every, other, days = '']) => {
    // "Every other weekday" is not every weekday of every other week.
    if (other && allOf(WORKDAY, days).length > 0) return null
    return said(every, plainRule('WEEKLY', { interval: other ? 2 : 1, ...weekDays(days) }))
  }),
  form(`(on )?(${PLURAL_DAYS})(?=( .)?)`, ([on, days = '', more], _, { clock }) =>
    // With nothing else to say when, "Dread Mondays" is a title.
    on || more || clock || days.includes(' ') ? { rule: plainRule('WEEKLY', weekDays(days)) } : null,
  ),
  form(`(?:on )?(${WORKDAY}|${listOf(WEEKDAY)}) (${PART_OF_DAY})s`, ([days = '', partOfDay]) => ({
    rule: plainRule('WEEKLY', weekDays(days)),
    partOfDay,
  })),
  form(`${EXCEPT} (?:on |at )?(?:the )?(${WEEK_DAYS})`, ([days = ''], _, { rule }) =>
    rule ? { except: weekDays(days).byDay.map(({ day }) => day) } : null,
  ),
  form("(?:after|from) (?:completion|completing|completed|done|it['’]s done)", (_, __, { rule }) =>
    rule ? { afterCompletion: true } : null,
  ),
  form(`for (${NUMBER}) (?:times?|occurrences?)`, ([amount = ''], _, { rule }) => {
    const count = numberOf(amount)
    return rule && count > 0 ? { end: () => ({ count }) } : null
  }),
  form(`for (${AMOUNT}) (${UNIT})s?`, ([amount = '', unit = ''], _, { rule }) => {
    const end = (first: string): Partial<Rule> | null => {
      const over = afterPeriod(first, periodOf(numberOf(amount), unit))
      return over && over > first ? { until: addDays(over, -1) } : null
    }
    return rule ? { end } : null
  }),
]

function said(every: string | undefined, rule: Rule | null): Said | null {
  // A stored rule leaves out a 0, so "every 0 days" would otherwise become every day.
  if (!rule || rule.interval < 1 || rule.byDay.some(({ nth }) => nth === 0)) return null
  return every?.endsWith('!') ? { rule, afterCompletion: true } : { rule }
}

function periodRule(amount: number, unit: string, days: Groups): Rule | null {
  const { freq, interval } = periodOf(amount, unit)
  const [ofYear, ofMonth, ofWeek] = days
  if (ofYear) return freq === 'YEARLY' ? plainRule(freq, { interval, ...yearDays(ofYear) }) : null
  if (ofMonth) return freq === 'MONTHLY' ? plainRule(freq, { interval, ...monthDays(ofMonth) }) : null
  if (ofWeek) return freq === 'WEEKLY' ? plainRule(freq, { interval, ...weekDays(ofWeek) }) : null
  return plainRule(freq, { interval })
}

function weekDays(text: string): Pick<Rule, 'byDay'> {
  if (text.startsWith('weekend')) return { byDay: onDays([6, 0]) }
  const days = allOf(WEEKDAY, text).map(weekdayOf)
  const [first, last = 0] = days
  if (first === undefined) return { byDay: onDays(WORKING_DAYS) }
  if (!/-| to | through /.test(text)) return { byDay: onDays(days) }
  const length = ((last - first + 7) % 7) + 1
  return { byDay: onDays(Array.from({ length }, (_, ahead) => (first + ahead) % 7)) }
}

function monthDays(text: string): Partial<Rule> {
  const places = allOf(PLACE, text).map(numberOf)
  const [name] = allOf(`${WEEKDAY}\\b`, text)
  if (name) return { byDay: places.map((nth) => ({ day: weekdayOf(name), nth })) }
  if (allOf(WORKDAY, text).length > 0) return { byDay: onDays(WORKING_DAYS), bySetPos: places }
  return { byMonthDay: places }
}

function yearDays(text: string): Partial<Rule> {
  if (allOf(`(?:${WEEKDAY}|${WORKDAY}|day|and)\\b`, text).length > 0 || allOf(NTH, text).length > 1) {
    return { ...monthDays(text), byMonth: allOf(MONTH, text).map(monthOf) }
  }
  const { day, month } = dayAndMonthOf(text)
  return { byMonth: [month], byMonthDay: [day] }
}
