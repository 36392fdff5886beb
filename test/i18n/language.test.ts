import { expect, test } from 'vitest'
import { Language } from '@/i18n/language'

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
