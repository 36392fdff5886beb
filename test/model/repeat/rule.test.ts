import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inEnglish } from '@/i18n/language'
import { Invalid } from '@/model/errors'
import { fromControls, toControls } from '@/model/repeat/controls'
import { formatRule, parseRule } from '@/model/repeat/rule'
import { describeRepeat } from '@/model/repeat/words'

const LAST_FRIDAY = '2027-03-26'

test('a rule from another app is stored in one spelling', () => {
  const rule = parseRule('RRULE:byday=su,mo,mo;interval=1;freq=weekly;until=20270601T120000Z;')
  expect(formatRule(rule)).toBe('FREQ=WEEKLY;BYDAY=MO,SU;UNTIL=20270601')
})

test.each([
  ['', 'needs a FREQ'],
  ['sometimes', 'must be a rule such as'],
  ['FREQ=SECONDLY', 'finer than daily'],
  ['FREQ=DAILY;BYHOUR=9', 'finer than daily'],
  ['FREQ=DAILY;INTERVAL=0', 'from 1 to 999'],
  ['FREQ=DAILY;COUNT=2;UNTIL=20270101', 'not both'],
  ['FREQ=DAILY;UNTIL=20270230', 'must be a date'],
  ['FREQ=WEEKLY;BYDAY=XX', 'days must be among'],
  ['FREQ=WEEKLY;BYDAY=2MO', 'numbered weekday'],
  ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', 'never exists'],
  ['FREQ=MONTHLY;BYDAY=6MO', 'never exists'],
  ['FREQ=MONTHLY;BYDAY=1MO;BYMONTHDAY=20', 'never exists'],
  ['FREQ=DAILY;BYDAY=MO;BYSETPOS=2', 'never exists'],
  ['FREQ=DAILY;'.repeat(100), 'at most 500 characters'],
])('a user is told what is wrong with the rule “%.60s”', (rule, reason) => {
  expect(() => parseRule(rule)).toThrow(Invalid)
  expect(() => parseRule(rule)).toThrow(reason)
})

test('any rule is either refused, or kept, put in words and unchanged by the form', () => {
  const parts = `INTERVAL=2 INTERVAL=-1 BYDAY=FR BYDAY=MO,SU BYDAY=-1FR BYDAY=53SU BYMONTH=2 BYMONTH=3,13
    BYMONTHDAY=26 BYMONTHDAY=31,-1 BYSETPOS=-1 BYSETPOS=366 WKST=SU COUNT=3 UNTIL=20280101 =`.split(/\s+/)
  const freq = fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY')
  const property = fc.property(freq, fc.subarray(parts, { maxLength: 3 }), (freq, chosen) => {
    let repeat: string
    try {
      repeat = formatRule(parseRule([`FREQ=${freq}`, ...chosen].join(';')))
    } catch (error) {
      expect(error).toBeInstanceOf(Invalid)
      return
    }
    expect(formatRule(parseRule(repeat))).toBe(repeat)
    expect(inEnglish(describeRepeat(repeat, 'due', 'dmy'))).toMatch(
      /^Every(?!.*(?:undefined|null|false))(?: \S+)+$/,
    )
    const controls = toControls(repeat, LAST_FRIDAY)
    if (controls.unit === 'custom') return
    expect(toControls(fromControls(controls, LAST_FRIDAY), LAST_FRIDAY)).toEqual(controls)
  })
  fc.assert(property, { seed: 20270326, numRuns: 600 })
})

test.each([
  ['FREQ=DAILY;COUNT=3', 'Every day, 3 times left', 'day'],
  ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', 'Every weekday', 'weekday'],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR', 'Every 2 weeks on Monday and Friday', 'week'],
  ['FREQ=MONTHLY;BYDAY=-1FR', 'Every month on the last Friday', 'month'],
  ['FREQ=MONTHLY;BYDAY=4FR', 'Every month on the fourth Friday', 'month'],
  ['FREQ=MONTHLY;BYMONTHDAY=-1', 'Every month on the last day', 'month'],
  ['FREQ=YEARLY;UNTIL=20300101', 'Every year, until 1 Jan 2030', 'year'],
])('a user can read and edit %s', (repeat, words, unit) => {
  const controls = toControls(repeat, LAST_FRIDAY)
  expect(inEnglish(describeRepeat(repeat, 'due', 'dmy'))).toBe(words)
  expect(controls.unit).toBe(unit)
  expect(fromControls(controls, LAST_FRIDAY)).toBe(repeat)
})

test('a rule that the controls cannot show is still put in words', () => {
  const repeat = 'FREQ=MONTHLY;BYMONTHDAY=1,22'
  expect(toControls(repeat, LAST_FRIDAY).unit).toBe('custom')
  expect(inEnglish(describeRepeat(repeat, 'completion', 'dmy'))).toBe(
    'Every month on the 1st and 22nd after completion',
  )
})

test('the form refuses a repeat that could not happen', () => {
  const daily = toControls('FREQ=DAILY', LAST_FRIDAY)
  expect(() => fromControls(daily, '')).toThrow('needs a due date')
  expect(() => fromControls({ ...daily, every: 0 }, LAST_FRIDAY)).toThrow('1 to 999 days')
  expect(() => fromControls({ ...daily, end: 'until', until: '2027-03-25' }, LAST_FRIDAY)).toThrow(
    'cannot end',
  )
})
