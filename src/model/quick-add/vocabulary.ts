import { MONTHS, WEEKDAYS } from '../dates/english-names'

// Pieces of patterns, for lower-case words with one space between them. None of them captures.

const NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ')
const PLACES = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ')

export const FULL_WEEKDAY = `(?:${WEEKDAYS.join('|').toLowerCase()})`
export const WEEKDAY = `(?:${FULL_WEEKDAY}|sun|mon|tues?|weds?|thu|thurs?|fri|sat)`
export const MONTH = `(?:${MONTHS.join('|').toLowerCase()}|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)`
export const NUMBER = `(?:\\d{1,4}|${NUMBERS.join('|')})`
export const AMOUNT = `(?:${NUMBER}|a couple of|an?)`
export const NTH = '\\d\\d?(?:st|nd|rd|th)'
export const PLACE = `(?:${NTH}|${PLACES.join('|')}|last)`
export const UNIT = '(?:day|week|fortnight|month|quarter|year)'
export const PART_OF_DAY = '(?:morning|afternoon|evening|night)'
export const TOMORROW = '(?:tomorrow|tomorow|tommorr?ow|tmrw?)'
export const ADVERB = '(?:daily|(?:bi-?)?weekly|fortnightly|monthly|quarterly|yearly|annually)'
export const EXCEPT = '(?:but not|but|not|except for|except|excluding|apart from|other than)'
export const UP_TO = '(?: ?[-–—] ?| (?:to|until|till?|through|thru) )'

const DAY_NUMBER = `(?:${NTH}|\\d\\d?|(?:${PLACES.join('|')})(?= of ))`
export const DAY_AND_MONTH = `(?:(?:the )?${DAY_NUMBER} (?:of )?${MONTH}|${MONTH} (?:the )?${DAY_NUMBER})`

/** The pieces that a phrasebook's patterns can name. */
export const SHARED_WORDS: Record<string, string> = {
  ADVERB,
  AMOUNT,
  DAY_AND_MONTH,
  EXCEPT,
  FULL_WEEKDAY,
  MONTH,
  NTH,
  NUMBER,
  PART_OF_DAY,
  PLACE,
  TOMORROW,
  UNIT,
  UP_TO,
  WEEKDAY,
}

export const allOf = (piece: string, text: string): string[] =>
  text.match(new RegExp(`\\b${piece}`, 'g')) ?? []

const indexOfName = (names: string[], word: string): number =>
  names.findIndex((name) => name.toLowerCase().startsWith(word.slice(0, 3)))

/** 0 is Sunday. */
export const weekdayOf = (word: string): number => indexOfName(WEEKDAYS, word)
export const monthOf = (word: string): number => indexOfName(MONTHS, word) + 1

/** The value of an amount or a place; the last place is -1. */
export function numberOf(word: string): number {
  if (word === 'last') return -1
  if (word === 'a' || word === 'an') return 1
  if (word === 'other' || word === 'a couple of') return 2
  return NUMBERS.indexOf(word) + 1 || PLACES.indexOf(word) + 1 || Number.parseInt(word, 10)
}

export function dayAndMonthOf(text: string): { day: number; month: number } {
  return { day: numberOf(allOf(DAY_NUMBER, text).join()), month: monthOf(allOf(MONTH, text).join()) }
}
