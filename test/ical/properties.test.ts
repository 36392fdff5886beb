import fc from 'fast-check'
import { expect, test } from 'vitest'
import { uploadedChanges } from '@/ical/changes'
import { readVtodo } from '@/ical/read-vtodo'
import { InvalidResource } from '@/ical/resource'
import { isServable, successorVtodo, writeVtodo } from '@/ical/write-vtodo'
import { addDays } from '@/model/dates/calendar'
import { Refusal } from '@/model/errors'
import { cleanLine, cleanTags } from '@/model/text'
import { withContent } from '@/model/todo/content'
import { exportTodo, read, write } from '../transfer/files'
import { alarm, calendar, edited, NOW, OPTIONS, todoFrom, todoWith, vtodo } from './texts'

const RUNS = { seed: 17, numRuns: 200 }
const RULES = [
  'FREQ=DAILY;COUNT=1',
  'FREQ=WEEKLY;BYDAY=MO,TH',
  'FREQ=MONTHLY',
  'FREQ=YEARLY',
  'FREQ=DAILY;UNTIL=20300101',
]

const text = fc
  .array(
    fc.constantFrom(
      'a',
      'É',
      '🙂',
      ' ',
      ' '.repeat(80),
      '\n',
      '\\',
      '\\n',
      ',',
      ';',
      ':',
      '"',
      '\u2028',
      'END:VTODO',
    ),
  )
  .map((parts) => parts.join(''))
const date = fc.nat(90).map((days) => addDays('2027-01-15', days))
const reminder = fc.oneof(
  fc.constantFrom(0, 5, 1_440).map((minutesBefore) => ({ minutesBefore })),
  date.map((day) => ({ at: `${day}T09:00` })),
)
const schedule = fc.oneof(
  fc.record({ startDate: fc.option(date, { freq: 2 }) }),
  fc
    .tuple(
      date,
      fc.constantFrom(null, '00:00', '09:00'),
      fc.constantFrom(null, 0, 3),
      fc.constantFrom(null, null, ...RULES),
    )
    .map(([dueDate, dueTime, gap, repeat]) => ({
      dueDate,
      dueTime,
      repeat,
      startDate: gap === null ? null : addDays(dueDate, -gap),
    })),
)
const todos = fc
  .tuple(
    schedule,
    fc.record({
      title: text.map(cleanLine).filter(Boolean),
      notes: text,
      priority: fc.constantFrom(null, 'high', 'medium', 'low'),
      tags: fc.array(text, { maxLength: 3 }).map((tags) => cleanTags(tags).filter((tag) => tag.length < 100)),
      repeatFrom: fc.constantFrom('due', 'completion'),
      order: fc.integer({ min: -9_999, max: 9_999 }).map((steps) => steps / 16),
      reminders: fc.option(
        fc.uniqueArray(reminder, { maxLength: 3, selector: (one) => JSON.stringify(one) }),
      ),
      completedAt: fc.constantFrom(null, null, NOW),
    }),
  )
  .map(([dates, fields]) =>
    todoWith({
      ...dates,
      ...fields,
      reminders: fields.reminders?.filter((one) => dates.dueDate || one.at) ?? null,
    }),
  )

const ZONE =
  'BEGIN:VTIMEZONE\r\nTZID:Ours\r\nBEGIN:STANDARD\r\nDTSTART:19700101T000000\r\nTZOFFSETFROM:+0500\r\nTZOFFSETTO:+0500\r\nEND:STANDARD\r\nEND:VTIMEZONE'
const FOREIGN = [
  'x-odd;a="b:c":kept\r\n\t folded',
  'RELATED-TO;RELTYPE=SIBLING:paint',
  alarm('ACTION:NONE', 'TRIGGER:-PT1M'),
]
const uploads = fc
  .tuple(
    ...[
      ['SUMMARY;LANGUAGE=de:Tor', `SUMMARY:${'long '.repeat(300)}`],
      ['DESCRIPTION: two\\Nlines '],
      ['DUE;VALUE=DATE:20270301', 'DUE;TZID=Ours:20270301T020000', 'DUE:20270301T230000Z', 'DURATION:P2D'],
      [
        'DTSTART;VALUE=DATE:20270301',
        'DTSTART;TZID=Ours:20270301T020000',
        'DTSTART:20270222T230000Z',
        'DTSTART:20270401',
      ],
      ['RRULE:FREQ=HOURLY', 'RRULE:BYDAY=MO;FREQ=WEEKLY;WKST=SU', 'RRULE:FREQ=MONTHLY'],
      ['PRIORITY:4', 'PRIORITY:0'],
      ['STATUS:IN-PROCESS\r\nPERCENT-COMPLETE:40'],
      ['CATEGORIES:Big Job,Red\r\nCATEGORIES:red'],
      ['X-APPLE-SORT-ORDER:820000001'],
      [
        alarm('TRIGGER:-PT5M'),
        alarm('TRIGGER;RELATED=END:PT0S'),
        alarm('TRIGGER;VALUE=DATE-TIME:20270301T230000Z'),
      ],
    ].map((lines) => fc.constantFrom(...lines, '')),
  )
  .map((lines) => calendar(ZONE, vtodo(...lines.filter(Boolean), ...FOREIGN)))

const sorted = (items) => items?.map((item) => JSON.stringify(item)).sort()

function expectToMean(served, todo) {
  const { completed, tags, reminders, ...fields } = readVtodo(served, OPTIONS).fields
  expect(todo).toMatchObject({ ...fields, repeat: todo.completedAt ? todo.repeat : fields.repeat })
  expect([completed, sorted(tags), sorted(reminders)]).toEqual([
    todo.completedAt !== null,
    sorted(todo.tags),
    sorted(todo.reminders),
  ])
  expect(writeVtodo(todo, { ...OPTIONS, stored: served })).toBe(served)
  expect(uploadedChanges(todo, served, served, OPTIONS)).toEqual({ edit: {} })
}

test('a served todo reads back the same, and uploading it changes nothing', () => {
  fc.assert(
    fc.property(todos, (todo) => {
      const served = writeVtodo(todo, OPTIONS)
      expectToMean(served, todo)
      for (const line of served.split('\r\n')) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75)
    }),
    RUNS,
  )
})

test('any edit of an upload shows in its text, which keeps what Tickbox does not know', () => {
  fc.assert(
    fc.property(uploads, todos, (stored, todo) => {
      for (const write of [writeVtodo, successorVtodo]) {
        const served = write(todo, { ...OPTIONS, stored })
        expectToMean(served, todo)
        for (const part of [ZONE, ...FOREIGN]) expect(served).toContain(part)
      }
    }),
    RUNS,
  )
})

test('renaming an upload keeps every other line, byte for byte', () => {
  const others = (text) =>
    text
      .split('\r\n')
      .filter((line) => !/^(SUMMARY|DTSTAMP|LAST-MODIFIED|X-APPLE-SORT-ORDER:0)/.test(line))
      .sort()
  fc.assert(
    fc.property(uploads, (stored) => {
      expect(isServable(todoFrom(stored), { ...OPTIONS, stored })).toBe(true)
      expect(others(edited(stored, { title: 'Fence' }))).toEqual(others(stored))
    }),
    RUNS,
  )
})

test('an export brings back start dates and reminders', async () => {
  await fc.assert(
    fc.asyncProperty(todos, async ({ dueDate, dueTime, startDate, repeat, reminders, completedAt }) => {
      const fields = { dueDate, dueTime, startDate, reminders, completedAt }
      expect(read(await write('ics', [exportTodo(1, { ...fields, title: 'Gate', repeat })]))).toMatchObject({
        todos: [{ ...fields, notes: '' }],
        warnings: [],
      })
    }),
    RUNS,
  )
})

const SPLINTERS = [
  '',
  '\r\n',
  '\r',
  '\n ',
  ':',
  ';',
  '"',
  '\\',
  '\0',
  '\ud800',
  '-',
  '9',
  '99991231',
  '00000101',
  '10000101',
  'Z',
  'T',
  'P9999W',
  'BEGIN:VALARM\r\n',
  '\r\nRRULE:FREQ=DAILY\r\n',
  '\r\nEXDATE:99991231\r\n',
  '\r\nDUE:99991231T235900Z\r\n',
  '\r\nDTSTART:10000101T000000Z\r\n',
  '\r\nDURATION:P9999W\r\n',
]
const damaged = fc
  .tuple(
    uploads,
    fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom(...SPLINTERS)), { minLength: 1, maxLength: 4 }),
  )
  .map(([upload, cuts]) =>
    cuts.reduce((text, [place, length, splinter]) => {
      const at = place % text.length
      return text.slice(0, at) + splinter + text.slice(at + length)
    }, upload),
  )

function unless(refusal, attempt) {
  try {
    return attempt()
  } catch (error) {
    if (!(error instanceof refusal)) throw error
  }
}

test('a damaged text is refused cleanly, or gives a valid todo that can be edited', () => {
  fc.assert(
    fc.property(damaged, todos, (stored, other) => {
      unless(Refusal, () => read(stored))
      const upload = unless(InvalidResource, () => readVtodo(stored, OPTIONS))
      if (!upload) return
      expect(withContent(todoWith({}), upload.fields, '2027-01-01').title).toBe(upload.fields.title)
      const { edit } = uploadedChanges(other, writeVtodo(other, OPTIONS), stored, OPTIONS)
      withContent(other, edit, '2027-01-01')
      expect(readVtodo(writeVtodo(other, { ...OPTIONS, stored }), OPTIONS).fields.title).toBe(other.title)
    }),
    { ...RUNS, numRuns: 600 },
  )
})
