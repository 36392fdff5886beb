import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addDays, isDate, isTime } from '@/model/dates/calendar'
import { formatRule, parseRule } from '@/model/repeat/rule'
import { read } from './context'

const RUNS = { seed: 20270310, numRuns: 3_000 }

const PIECES =
  `vet, the, for, and, on, at, by, in, of, due, next, this, last, other, every, every!, until, starting,
  today, tomorrow, tonight, sun, Friday, may, feb, day, weeks, month, year, weekday, weekend, daily, morning,
  0, 5, 29, 31, 9999, 0th, 1st, 31st, 3pm, 9:30, noon, midnight, 3/4, 9999-12-31, 2028-02-29, end of month,
  every day, every 999 years, every 2nd tuesday, every mon and sun, in 9999 years, in 2 hours, for 3 times,
  for 9999 years, after completion, until 5 jan, #a, #7, p1, P2, +Home, +home office, @kim, -, ;`.split(
    /,\s+/,
  )

const piece = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 4 }) },
)
const line = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(' '))
const now = fc.record({
  date: fc.nat(1_500).map((days) => addDays('2027-01-01', days)),
  time: fc.constantFrom('00:00', '10:00', '23:59'),
})

/** The comma or dash that sets a date off from its title goes with the date. */
function wordsOf(text: string): string[] {
  const words = text.split(/\s+/).map((word) => word.replace(/[,;]+$/, ''))
  return words.filter((word) => !/^[-–—]?$/.test(word))
}

test('whatever a user types gives a todo that can be saved', () => {
  const property = fc.property(line, now, (text, now) => {
    const { title, dueDate, dueTime, repeat } = read(text, { now })
    expect(title === '').toBe(text.trim() === '')
    if (dueDate || dueTime || repeat) expect(isDate(dueDate ?? '')).toBe(true)
    if (dueTime) expect(isTime(dueTime)).toBe(true)
    if (repeat) expect(formatRule(parseRule(repeat))).toBe(repeat)
  })
  fc.assert(property, RUNS)
})

test('every word ends up in the title or in a chip, whichever chips are dismissed', () => {
  const property = fc.property(line, fc.nat(15), (text, dismissed) => {
    const keep = read(text).chips.flatMap(({ key }, index) => ((dismissed >> index) & 1 ? [key] : []))
    const { title, chips } = read(text, { keep })
    const shown = wordsOf([title, ...chips.map(({ words }) => words)].join(' '))
    // A tag typed twice has one chip.
    const isNewWord = (word: string, index: number, all: string[]): boolean =>
      !word.startsWith('#') || all.indexOf(word) === index
    expect(shown.filter(isNewWord).sort()).toEqual(wordsOf(text).filter(isNewWord).sort())
  })
  fc.assert(property, RUNS)
})

test('nothing in double quotes is read', () => {
  const property = fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }), (pieces) => {
    const text = `Say "${pieces.join(' ')}"`
    expect(read(text)).toMatchObject({ title: text, chips: [] })
  })
  fc.assert(property, RUNS)
})

test.each(['every mon ', 'mon,', '1st and ', '1', '#', '+party on ', '" ', ' ', '.', 'at 5 '])(
  'a user can paste “%s” fifty thousand times',
  (piece) => {
    const text = `Vet ${piece.repeat(50_000)}x`
    expect(read(text).title).toBe(text)
  },
)
