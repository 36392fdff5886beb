import { expect, test } from 'vitest'
import { inEnglish, Language } from '@/i18n/language'
import { languageFor } from '@/languages'
import { dayAndMonth, fullDate, timeInWords } from '@/model/dates/words'
import { describeRepeat } from '@/model/repeat/words'

const polish = new Language('pl', {
  cats_one: '{{count}} kot',
  cats_few: '{{count}} koty',
  cats_other: '{{count}} kotów',
  visit: { on: '{{who}}: {{day}}, {{month}}' },
})

test('a count chooses its plural form, and is grouped as the language does', () => {
  const cats = [1, 3, 25_000].map((count) => polish.format({ key: 'cats', values: { count } }))
  expect(cats).toEqual(['1 kot', '3 koty', '25\u00a0000 kotów'])
})

test('lists, calendar names and other messages can be values, and a value is never read as a template', () => {
  const who = ['{{day}}', { key: 'cats', values: { count: 1 } }]
  const values = { who, day: { weekday: 0, style: 'long' }, month: { month: 5, style: 'long' } }
  expect(polish.format({ key: 'visit.on', values })).toBe('{{day}} i 1 kot: niedziela, maj')
})

test('a missing message is shown in English, and a stored sentence as it is', () => {
  expect([polish.format({ key: 'layout.skip' }), polish.format('Kept as written.')]).toEqual([
    'Skip to content',
    'Kept as written.',
  ])
})

test('a placeholder can ask for a variant of what fills it, or for a capital', () => {
  const language = new Language('pl', {
    see: '{{pets, accusative, capital}} widzę',
    cat: 'kot',
    cat_accusative: 'kota',
    hen: 'kurczę',
  })
  expect(language.format({ key: 'see', values: { pets: [{ key: 'cat' }, { key: 'hen' }] } })).toBe(
    'Kota i kurczę widzę',
  )
})

test('dates and times are written as each language writes them whole', () => {
  const [uk, zh] = [languageFor('uk'), languageFor('zh-Hans')]
  expect(uk.format({ date: '2027-01-05', style: 'dayLongMonth' })).toBe('5 січня')
  expect(zh.format(fullDate('2027-01-05', 'dmy'))).toBe('2027年1月5日')
  expect(zh.format(timeInWords('19:30', '12h'))).toBe('下午7:30')
  expect(zh.format(dayAndMonth(30, 2, 'dmy'))).toBe('2月30日')
  expect(inEnglish(fullDate('2027-09-05', 'dmy'))).toBe('5 Sep 2027')
})

test('a repeat in words agrees with its weekday', () => {
  const inUkrainian = (rule: string) => languageFor('uk').format(describeRepeat(rule, 'due', 'dmy'))
  expect(inUkrainian('FREQ=MONTHLY;BYDAY=-1MO')).toContain('останнього понеділка')
  expect(inUkrainian('FREQ=MONTHLY;BYDAY=-1SA')).toContain('останньої суботи')
  expect(inUkrainian('FREQ=DAILY;INTERVAL=21')).toContain('21')
})

test('a date in a warning that an earlier release stored can still be read', () => {
  const values = { day: 5, month: { month: 1, style: 'short' }, year: '2027' }
  expect(inEnglish({ key: 'dates.full.dmy', values })).toBe('5 Jan 2027')
})
