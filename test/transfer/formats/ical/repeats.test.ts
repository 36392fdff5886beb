import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addDays } from '@/model/dates/calendar'
import { nextOccurrence, type Repeating } from '@/model/repeat/occurrences'
import { formatRule, parseRule } from '@/model/repeat/rule'
import type { ExportTodo } from '@/model/transfer/export'
import { exportTodo, INBOX, read, warning, write } from '../../files'
import { inIcalJs, inRRuleTemporal } from './other-calendars'

const RUNS = { seed: 20280229, numRuns: 150 }
const MOST = 15

type Series = Repeating & { dueTime: string | null }

const exported = (fields: Partial<ExportTodo>, timeZone?: string) =>
  write('ics', [exportTodo(1, { title: 'Rent', ...fields })], [INBOX], timeZone)

/** When the todo and its successors are due, if each is completed on its day. */
function inTickbox(first: Series): string[] {
  const dates: string[] = []
  let todo: Series | null = first
  while (todo && dates.length < MOST) {
    dates.push(todo.dueTime ? `${todo.dueDate}T${todo.dueTime}` : todo.dueDate)
    const next = nextOccurrence(todo, todo.dueDate)
    todo = next && { ...todo, ...next, movedFrom: null }
  }
  return dates
}

const COMMON = [
  'DAILY',
  'WEEKLY',
  'WEEKLY;BYDAY=MO,TH',
  'WEEKLY;BYDAY=SU,TU;WKST=SU',
  'MONTHLY',
  'MONTHLY',
  'MONTHLY',
  'MONTHLY;BYDAY=-1FR',
  ...['29', '30', '31', '-1', '15,30', '1,31', '29,31', '28,30'].map((days) => `MONTHLY;BYMONTHDAY=${days}`),
  'YEARLY',
  'YEARLY;BYMONTH=2;BYMONTHDAY=29',
  'YEARLY;BYMONTH=2,8;BYMONTHDAY=31',
]
/** ical.js misreads these, whoever writes them. */
const RARE = [
  'MONTHLY;BYMONTHDAY=15,30;BYSETPOS=-1',
  'MONTHLY;BYMONTHDAY=30,-3',
  'MONTHLY;BYMONTH=2,3,4,5,6,7',
  'MONTHLY;BYMONTHDAY=31;BYDAY=FR',
  'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
  'YEARLY;BYMONTH=2,4,7',
]

const anchor = fc.oneof(
  fc.nat(1_500).map((days) => addDays('2026-01-01', days)),
  fc.constantFrom('2027-01-29', '2027-01-30', '2027-01-31', '2027-08-30', '2027-12-31', '2028-02-29'),
)
const zone = fc.constantFrom('UTC', 'Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati')

/** A series that has been completed some times, and whose open todo may then have been moved. */
const seriesOf = (patterns: string[]) =>
  fc
    .record({
      pattern: fc.constantFrom(...patterns),
      interval: fc.constantFrom(1, 1, 1, 2, 3, 5, 6, 12, 18, 24),
      anchor,
      completions: fc.nat(3),
      moved: fc.oneof(fc.constant(0), fc.integer({ min: -45, max: 45 })),
      end: fc.oneof(
        fc.constant({}),
        fc.record({ count: fc.integer({ min: 1, max: 9 }) }),
        fc.record({ days: fc.nat(12) }),
        fc.record({ days: fc.nat(900) }),
      ),
      dueTime: fc.constantFrom(null, null, '00:00', '06:30', '23:30'),
    })
    .map(({ pattern, interval, anchor, completions, moved, end, dueTime }): Series => {
      const rule = parseRule(`FREQ=${pattern};INTERVAL=${interval}`)
      const first: Series = {
        repeat: formatRule(rule),
        repeatFrom: 'due',
        repeatStart: null,
        dueDate: anchor,
        dueTime: null,
      }
      const planned = inTickbox(first)[completions] ?? anchor
      const dueDate = addDays(planned, moved)
      const movedFrom = moved ? planned : null
      const until = 'days' in end ? addDays(dueDate, end.days) : null
      const repeat = formatRule({ ...rule, until, count: 'count' in end ? end.count : null })
      return {
        ...first,
        repeat,
        dueDate,
        dueTime,
        movedFrom,
        repeatStart: completions || moved ? anchor : null,
      }
    })

test('an exported repeat falls on the same days in ical.js', async () => {
  const property = fc.asyncProperty(seriesOf(COMMON), zone, async (todo, timeZone) => {
    expect(inIcalJs(await exported(todo, timeZone), MOST)).toEqual(inTickbox(todo))
  })
  await fc.assert(property, RUNS)
})

test('an exported repeat falls on the same days in rrule-temporal', async () => {
  const property = fc.asyncProperty(seriesOf([...COMMON, ...RARE]), zone, async (todo, timeZone) => {
    const file = await exported(todo, timeZone)
    expect(file).not.toMatch(/RSCALE|SKIP/)
    expect(inRRuleTemporal(file, MOST, timeZone)).toEqual(inTickbox(todo))
  })
  await fc.assert(property, RUNS)
})

test('an exported repeat comes back the same, in any zone', async () => {
  const property = fc.asyncProperty(seriesOf([...COMMON, ...RARE]), zone, zone, async (todo, from, to) => {
    const { todos, warnings } = read(await exported(todo, from), { timeZone: to })
    // With no start, a series counts from its due date.
    const isDueAtStart = (todo.repeatStart ?? todo.dueDate) === todo.dueDate
    const repeatStart = isDueAtStart ? expect.toBeOneOf([null, todo.dueDate]) : todo.repeatStart
    expect(todos).toMatchObject([{ ...todo, repeatStart, notes: '' }])
    expect(warnings).toEqual([])
  })
  await fc.assert(property, RUNS)
})

test.each(['json', 'csv', 'todotxt'] as const)(
  '%s keeps the day that a moved repeat counts from',
  async (format) => {
    const todo = {
      title: 'Rent',
      repeat: 'FREQ=MONTHLY',
      repeatStart: '2027-01-15',
      dueDate: '2027-01-12',
      movedFrom: '2027-01-15',
    }
    const clamped = { ...todo, repeatStart: '2027-01-31', dueDate: '2027-02-28', movedFrom: null }
    const file = await write(format, [exportTodo(1, todo), exportTodo(2, clamped)])
    expect(read(file).todos).toMatchObject([todo, clamped])
  },
)

test('a series that ends in February gains no day there', async () => {
  const todo = { repeat: 'FREQ=MONTHLY;BYMONTHDAY=15,30;BYSETPOS=-1;UNTIL=20270220', dueDate: '2026-12-30' }
  expect(inRRuleTemporal(await exported(todo), MOST, 'UTC')).toEqual(['2026-12-30', '2027-01-30'])
})

const CLAMPED = { repeat: 'FREQ=MONTHLY', repeatStart: '2027-01-30', dueDate: '2027-02-28' }

test('a completed occurrence starts no second series elsewhere, and comes back with its repeat', async () => {
  const file = await exported({ ...CLAMPED, completedAt: '2027-02-28T10:00:00.000Z' })
  expect(inIcalJs(file, MOST)).toEqual(['2027-02-28'])
  expect(read(file).todos).toMatchObject([{ ...CLAMPED, completed: true }])
})

test('a repeat that counts from completion comes back as one', async () => {
  const todo = {
    repeat: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=FR',
    repeatFrom: 'completion',
    dueDate: '2027-01-06',
  } as const
  expect(read(await exported(todo)).todos).toMatchObject([todo])
})

test.each([
  ['gives it a new rule', /RRULE:.*/, 'RRULE:FREQ=WEEKLY', { repeat: 'FREQ=WEEKLY', repeatStart: null }],
  ['takes its rule away', /RRULE:.*/, '', { repeat: null }],
  ['moves it on', /20270228/g, '20270330', { ...CLAMPED, dueDate: '2027-03-30' }],
  ['gives it an end', /(?<=RRULE:)/, 'COUNT=3;', { repeat: 'FREQ=MONTHLY;BYMONTHDAY=30;COUNT=3' }],
  ['drops the lines it does not know', /X-TICKBOX.*/g, '', { repeat: 'FREQ=MONTHLY;BYMONTHDAY=30' }],
  [
    'strikes out a day',
    /(?=RRULE:)/,
    'EXDATE;VALUE=DATE:20270228\r\n',
    { ...CLAMPED, dueDate: '2027-03-30' },
  ],
])('an export is read as it now stands when another program %s', async (_, old, written, expected) => {
  const file = (await exported(CLAMPED)).replaceAll('\r\n ', '').replace(old, written)
  expect(read(file).todos).toMatchObject([expected])
})

test('a series that another program moved to a new day counts from that day', async () => {
  const file = await exported({ repeat: 'FREQ=MONTHLY', repeatStart: '2027-01-15', dueDate: '2027-02-15' })
  expect(read(file.replaceAll('20270215', '20270220')).todos).toMatchObject([
    { dueDate: '2027-02-20', repeatStart: null },
  ])
})

test.each(['OMIT', 'FORWARD'])('SKIP=%s is refused, and an import keeps it in the notes', async (skip) => {
  const rule = `RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=${skip}`
  expect(() => parseRule(rule)).toThrow('SKIP can only be BACKWARD')
  const { todos, warnings } = read(
    (await exported(CLAMPED)).replaceAll('\r\n ', '').replace(/(?<=RRULE:).*/, rule),
  )
  expect(todos).toMatchObject([{ dueDate: '2027-02-28', repeat: null, notes: `Repeat: ${rule}` }])
  expect(warnings).toEqual([warning(5, 'is not a repeat that Tickbox can follow')])
})
