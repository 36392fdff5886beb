import type { Said } from './form'
import {
  ADVERB,
  AMOUNT,
  DAY_AND_MONTH,
  EXCEPT,
  FULL_WEEKDAY,
  MONTH,
  NTH,
  NUMBER,
  oneOf,
  PART_OF_DAY,
  PLACE,
  TOMORROW,
  UNIT,
  UP_TO,
  WEEKDAY,
} from './vocabulary'

// Words that say when, wherever they stand. They only have to be noticed, so these are looser than the forms.

const anywhere = (patterns: string[]): RegExp =>
  new RegExp(`(?<![\\p{L}\\d#@.])(?:${patterns.join('|')})(?![\\p{L}\\d])`, 'u')

const CUE = oneOf(
  'on, by, from, until, till?, before, after, since, through, during, around, between, starting',
)
/** No noun follows, as one does in "the 3rd floor" and "monthly report". */
const ALONE = `(?=$| [-–—(]| (?:${CUE}|${EXCEPT}|at|in|with|for|to|and|or|ish)\\b|\\))`
const PERIOD = `(?:${UNIT}|weekend|wke?nd|weekday|workday|(?:business|working) day|wk|mo|hour|hr|minute|min|term|${PART_OF_DAY})s?`
const SOME = `(?:${AMOUNT}|a few|few|several|couple of)`
const HOLIDAY =
  oneOf(`christmas, xmas, easter, new year['’]?s?, halloween, thanksgiving, hanukkah, diwali, eid, payday,
  (?:boxing|valentine|mother|father|labou?r|memorial|independence|election|may)s? day, \\w+['’]s day,
  bonfire night, bank holidays?, nye`)
const LATER_PLACE = oneOf(
  '(?:six|seven|eigh|nin|ten|eleven|twelf|\\w+teen|twentie|thirtie)th, (?:twenty|thirty)[- ]?(?:first|second|third|\\w+th)',
)
const SEASON = '(?:spring|summer|autumn|winter|term|holidays)'
const DAY = `(?:${FULL_WEEKDAY}|today|tonight|${TOMORROW}|yesterday|${DAY_AND_MONTH}|(?:next|this|last) ${PERIOD})`

const DAYS = [
  `${DAY}s?`,
  'mon|tues?|weds|thu|thurs?|fri',
  `(?:${CUE}|next|this|last|or|and) ${WEEKDAY}`,
  `${WEEKDAY}(?:${UP_TO}|/| or | and | )(?:${WEEKDAY}|${PART_OF_DAY}|\\d+)`,
  'week(?:day|end|night)s',
  '(?:work|working|business|school) ?(?:day|night)s',
  `(?:m|mo|tu|we|th)${UP_TO}(?:f|tu|we|th|fr|sa|su)`,
  'w/[cbe]$',
  `(?:the|at|on) weekend${ALONE}`,
  `\\d\\d?-?${MONTH}\\d*`,
  `${MONTH}-?\\d\\d?`,
  '\\d{4}[-/]\\d\\d?[-/]\\d\\d?',
  '\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}',
  `${CUE} \\d\\d?[/.]\\d\\d?`,
  `${NTH}${ALONE}`,
  `on the ${PLACE}${ALONE}`,
  `the ${LATER_PLACE}${ALONE}`,
  `^${CUE} (?:${MONTH}|${HOLIDAY})`,
  `(?:${CUE}|in|of|next|this|last|early|mid|late)[ -]${MONTH}${ALONE}`,
  `(?:${CUE}|at) ${HOLIDAY}(?: eve| day)?${ALONE}`,
  `(?:with)?in ${SOME} ${PERIOD}`,
  `${UNIT}s? (?:ago|later|before|after|from)`,
  `(?:start|middle|end) of (?:the )?${PERIOD}${ALONE}`,
  `(?:the|that) (?:following|same|previous) ${PERIOD}`,
  'week (?:of|\\d+)',
  'eo[dwm]',
  `next ${SOME} ${PERIOD}`,
  'all week(?:end)?',
  `in (?:20\\d\\d|q[1-4])${ALONE}`,
  `next ${SEASON}`,
  `${MONTH}${UP_TO}${MONTH}`,
  'mwf',
  '(?:m|tu?|w|th)(?:/(?:tu?|w|th|f))+',
]

const TIMES = [
  '\\d\\d?(?:[:.]\\d\\d)? ?[ap]\\.?m',
  `(?:${CUE}|at|@) \\d\\d?:\\d\\d`,
  `\\d:\\d\\d${UP_TO}\\d+`,
  '\\d\\d?h\\d\\d',
  '\\d{4} ?hrs',
  `(?:at|around|before|after|between|until) ${NUMBER}${ALONE}`,
  '\\d+-?ish',
  'noon|midday',
  `midnight${ALONE}`,
  `o['’]?clock`,
  '(?:half|quarter) (?:past|to)',
  `half ${NUMBER}$`,
]

const REPEATS = [
  `(?:every!?|each|alternate) (?:\\S+ ){0,2}(?:${PERIOD}|${WEEKDAY}|${MONTH}|${NTH})`,
  'every \\d+',
  `everyday${ALONE}`,
  `(?:once|twice|times|\\dx|\\d days) (?:(?:a|per) ${PERIOD}|${ADVERB})`,
  `\\dx/${PERIOD}`,
  `(?:hourly|nightly|(?:bi|semi)-?${ADVERB})${ALONE}`,
]

const ANY_WHEN = anywhere([...DAYS, ...TIMES, ...REPEATS])

/** Beside a bare time, which would land on today, even these may be the day. */
const MAYBE_A_DAY = anywhere([
  `${HOLIDAY}(?: eve| day| ${PART_OF_DAY})?${ALONE}`,
  `${ADVERB}${ALONE}`,
  `${PART_OF_DAY}s`,
  `(?<!the |get |got |some )(?:sat|sun|wed)${ALONE}`,
  `(?<!chapter |page |part )\\d(?:\\d?/|\\d\\.)\\d\\d?${ALONE}`,
  `weekend$`,
  'on \\S+ (?:\\S+ )?(?:day|eve|birthday)',
])

/** These narrow a repeat. */
const LIMITS = anywhere([
  `for (?:the next )?${SOME} ${UNIT}s?`,
  `(?:in|during|over) (?:the )?${SEASON}`,
  `(?:from|starting|after|before) (?:${MONTH}|${HOLIDAY})`,
  'except|unless|until',
  `${ADVERB}${ALONE}`,
])

/** "Book a table for Friday" and "Print Friday's agenda" are about one day, and can be due on another. */
const TOPICS = `(?:for|about) (?:${DAY}|the weekend), ${DAY}['’]s, (?:the|my|our|black|cyber) ${FULL_WEEKDAY}(?!${ALONE})`
const TOPIC = new RegExp(`\\b${oneOf(TOPICS)}(?= |$)`, 'g')

/** Whether what is left of a line, in plain words, says something of when that the phrase does not. */
export function saysMoreOfWhen(rest: string, { date, rule }: Said): boolean {
  if (!date && !rule) return ANY_WHEN.test(rest) || MAYBE_A_DAY.test(rest)
  return ANY_WHEN.test(rest.replace(TOPIC, '…')) || (rule !== undefined && LIMITS.test(rest))
}
