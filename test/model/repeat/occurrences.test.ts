import fc from 'fast-check'
import { RRuleTemporal } from 'rrule-temporal'
import { expect, test } from 'vitest'
import { addDays, addMonths } from '@/model/dates/calendar'
import { firstOccurrence, nextOccurrence, type Repeating } from '@/model/repeat/occurrences'

const RUNS = { seed: 20270131, numRuns: 300 }
const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU']

/** The due dates that follow when each todo is completed on its day, or the first on `today`. */
function following(
  todo: Partial<Repeating> & { repeat: string; dueDate: string },
  most: number,
  today?: string,
) {
  const dates: string[] = []
  let current: Repeating = { repeatFrom: 'due', repeatStart: null, ...todo }
  while (dates.length < most) {
    const next = nextOccurrence(current, dates.at(-1) ?? today ?? current.dueDate)
    if (!next) break
    dates.push(next.dueDate)
    current = { ...current, ...next }
  }
  return dates
}

const date = fc.nat(3_000).map((days) => addDays('2026-01-01', days))
const interval = fc.integer({ min: 1, max: 5 })
const some = (items: (string | number)[]): fc.Arbitrary<string> =>
  fc.subarray(items, { minLength: 1 }).map((chosen) => chosen.join())
const numberedDay = fc
  .tuple(fc.constantFrom(1, 2, 4, -1, -2), fc.constantFrom(...DAYS))
  .map((day) => day.join(''))
const pattern = fc.oneof(
  fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1'),
  fc
    .tuple(some(DAYS), fc.constantFrom('MO', 'SU'))
    .map(([days, start]) => `WEEKLY;BYDAY=${days};WKST=${start}`),
  some([1, 15, 28, -1]).map((days) => `MONTHLY;BYMONTHDAY=${days}`),
  numberedDay.map((day) => `MONTHLY;BYDAY=${day}`),
  fc.tuple(some([2, 6, 11]), numberedDay).map(([months, day]) => `YEARLY;BYMONTH=${months};BYDAY=${day}`),
)
const rule = fc.tuple(pattern, interval).map(([pattern, every]) => `FREQ=${pattern};INTERVAL=${every}`)

test('a repeat falls on the days that another calendar gives for its rule', () => {
  const property = fc.property(rule, date, (repeat, from) => {
    const dueDate = firstOccurrence(repeat, from) ?? ''
    const rruleString = `DTSTART:${dueDate.replaceAll('-', '')}T000000Z\nRRULE:${repeat};COUNT=7`
    const expected = new RRuleTemporal({ rruleString }).all().map((day) => day.toString().slice(0, 10))
    expect([dueDate, ...following({ repeat: `${repeat};COUNT=7`, dueDate }, 10)]).toEqual(expected)
  })
  fc.assert(property, RUNS)
})

test('an overdue repeat jumps to the first of its days after today', () => {
  const property = fc.property(rule, date, fc.nat(60), (repeat, dueDate, late) => {
    const today = addDays(dueDate, late)
    const expected = following({ repeat, dueDate }, 61).find((day) => day > today)
    expect(following({ repeat, dueDate }, 1, today)).toEqual([expected])
  })
  fc.assert(property, { ...RUNS, numRuns: 100 })
})

test('the end of a month comes back after every short month', () => {
  const lateInMonth = fc.constantFrom('2027-01-29', '2027-08-30', '2027-12-31', '2028-02-29')
  const property = fc.property(lateInMonth, interval, fc.boolean(), (dueDate, every, isYearly) => {
    const repeat = `FREQ=${isYearly ? 'YEARLY' : 'MONTHLY'};INTERVAL=${every}`
    const months = every * (isYearly ? 12 : 1)
    const expected = Array.from({ length: 14 }, (_, index) => addMonths(dueDate, months * (index + 1)))
    expect(following({ repeat, dueDate }, 14)).toEqual(expected)
  })
  fc.assert(property, { ...RUNS, numRuns: 60 })
})

test('a leap-day birthday falls on 28 February until the next leap year', () => {
  const dates = following({ repeat: 'FREQ=YEARLY', dueDate: '2028-02-29' }, 4)
  expect(dates).toEqual(['2029-02-28', '2030-02-28', '2031-02-28', '2032-02-29'])
})

test.each([
  ['FREQ=DAILY;INTERVAL=10', '2027-03-15', '2027-03-25'],
  ['FREQ=WEEKLY', '2027-03-15', '2027-03-22'],
  ['FREQ=MONTHLY;INTERVAL=2', '2027-12-31', '2028-02-29'],
  ['FREQ=WEEKLY;BYDAY=FR', '2027-03-10', '2027-03-19'],
  ['FREQ=WEEKLY;INTERVAL=4;BYDAY=FR', '2027-03-18', '2027-04-09'],
])('%s, due on 12 March and counted from completion on %s, is next due on %s', (repeat, today, next) => {
  expect(following({ repeat, repeatFrom: 'completion', dueDate: '2027-03-12' }, 1, today)).toEqual([next])
})

test('completing a todo early does not bring the same day back', () => {
  expect(following({ repeat: 'FREQ=DAILY', dueDate: '2027-03-12' }, 1, '2027-03-01')).toEqual(['2027-03-13'])
})

test('a series stops at its end, at the end of the calendar, or when its day never comes', () => {
  const dueDate = '2027-03-12'
  expect(following({ repeat: 'FREQ=DAILY;UNTIL=20270313', dueDate }, 9)).toEqual(['2027-03-13'])
  expect(following({ repeat: 'FREQ=DAILY', dueDate: '9999-12-30' }, 9)).toEqual(['9999-12-31'])
  expect(following({ repeat: 'FREQ=DAILY;INTERVAL=7;BYDAY=MO', dueDate }, 9)).toEqual([])
  expect(following({ repeat: 'FREQ=YEARLY;INTERVAL=2;BYMONTH=2;BYDAY=5MO', dueDate }, 9)).toEqual([])
})
