import { expect, test } from 'vitest'
import { uploadedChanges } from '@/ical/changes'
import { readVtodo } from '@/ical/read-vtodo'
import { isServable, successorVtodo, writeVtodo } from '@/ical/write-vtodo'
import {
  alarm,
  calendar,
  editBy,
  edited,
  linesOf,
  NOW,
  OPTIONS,
  resource,
  todoFrom,
  todoWith,
  vtodo,
} from './texts'

const TIMED = { dueDate: '2027-03-01', dueTime: '09:00' }
const WEEKLY = { dueDate: '2027-03-01', repeat: 'FREQ=WEEKLY' }
const MANY = Array.from({ length: 60 }, (_, index) => `Tag${index}`)

test.each([
  [['DUE;VALUE=DATE:20270301'], { dueDate: '2027-03-01', dueTime: null }],
  [['DUE;TZID=Asia/Tokyo:20270301T070001'], { dueDate: '2027-02-28', dueTime: '23:00' }],
  [['DUE;TZID=CET:20270301T070000'], { dueTime: '07:00' }],
  [
    ['DUE:20270301T230000Z', 'RRULE:FREQ=WEEKLY;BYDAY=MO'],
    { dueDate: '2027-03-02', repeat: 'FREQ=WEEKLY;BYDAY=TU' },
  ],
  [['DUE:20270301', 'RRULE:FREQ=HOURLY'], { repeat: null }],
  [['DUE:20270301', 'DTSTART:20270301', 'RRULE:FREQ=DAILY'], { startDate: null, repeat: 'FREQ=DAILY' }],
  [['DUE:20270301', 'DTSTART:20270220'], { startDate: '2027-02-20' }],
  [['DUE:20270301', 'DTSTART:20270320'], { startDate: null }],
  [['DESCRIPTION:Oil it\\nsoon'], { title: 'Oil it' }],
  [[`SUMMARY:${'a'.repeat(1_500)}`], { title: `${'a'.repeat(999)}…` }],
  [[`CATEGORIES:${MANY}`], { tags: MANY.slice(0, 50).map((tag) => tag.toLowerCase()) }],
  [['CATEGORIES:a\\\\,b', 'CATEGORIES:Big job'], { tags: ['a\\', 'b', 'big-job'] }],
  [['PRIORITY:4'], { priority: 'high' }],
  [['DUE:20270301T090000', alarm('TRIGGER;RELATED=END:-P1DT1H')], { reminders: [{ minutesBefore: 1_500 }] }],
  [
    ['DUE:20270301T090000', alarm('TRIGGER;VALUE=DATE-TIME:20270301T080000Z')],
    { reminders: [{ minutesBefore: 0 }] },
  ],
  [['DUE:20270301', alarm('TRIGGER:PT8H')], { reminders: [{ minutesBefore: 60 }] }],
  [['DTSTART:20270220T100000', alarm('TRIGGER:-PT5M')], { reminders: [{ at: '2027-02-20T09:55' }] }],
  [[alarm('TRIGGER;VALUE=DATE-TIME:19760401T005545Z', 'X-APPLE-PROXIMITY:ARRIVE')], { reminders: null }],
])('upload %# is mapped as far as it fits, and can be served as it came', (lines, fields) => {
  const stored = resource(...lines)
  expect(readVtodo(stored, OPTIONS).fields).toMatchObject(fields)
  expect(isServable(todoFrom(stored), { ...OPTIONS, stored })).toBe(true)
})

test.each([
  ['words', 'valid-calendar-data'],
  [calendar('BEGIN:VTODO'), 'valid-calendar-data'],
  [calendar('BEGIN:VEVENT', 'END:VEVENT'), 'supported-calendar-component'],
  [calendar(vtodo(), vtodo()), 'valid-calendar-object-resource'],
  [calendar('BEGIN:VTODO', 'END:VTODO'), 'valid-calendar-object-resource'],
])('%j is refused with its precondition', (text, precondition) => {
  expect(() => readVtodo(text, OPTIONS)).toThrow(expect.objectContaining({ precondition }))
})

test('a completed override completes the occurrence, and one VTODO is served with no METHOD', () => {
  const stored = calendar(
    'METHOD:PUBLISH',
    vtodo('RECURRENCE-ID:20270227', 'STATUS:COMPLETED'),
    vtodo('DTSTART:20270227', 'DUE:20270301', 'RRULE:FREQ=WEEKLY', 'EXDATE:20270306'),
  )
  expect(readVtodo(stored, OPTIONS)).toMatchObject({
    hasRule: true,
    completesOccurrence: true,
    closedDates: ['2027-03-08', '2027-03-01'],
  })
  const served = edited(stored, {})
  expect(served.match(/BEGIN:VTODO/g)).toHaveLength(1)
  expect(served).not.toMatch(/METHOD|RECURRENCE-ID/)
})

test('an occurrence that was moved is served as one VTODO, on its new date', () => {
  const served = writeVtodo(
    todoWith({ ...WEEKLY, dueDate: '2027-03-03', movedFrom: '2027-03-01', repeatStart: '2027-03-01' }),
    OPTIONS,
  )
  expect(linesOf(served)).toEqual(
    expect.arrayContaining(['DUE;VALUE=DATE:20270303', 'DTSTART;VALUE=DATE:20270303']),
  )
  expect(served).not.toContain('RECURRENCE-ID')
})

test('only an open todo with no successor is served with its rule', () => {
  const stored = resource('DTSTART:20270301', 'RRULE:FREQ=WEEKLY')
  for (const edit of [{ completedAt: NOW }, { successorId: 'next' }])
    expect(readVtodo(edited(stored, edit), OPTIONS)).toMatchObject({
      hasRule: false,
      fields: { dueDate: '2027-03-01', startDate: null },
    })
})

test('reopening by STATUS alone removes COMPLETED', () => {
  expect(edited(resource('STATUS:NEEDS-ACTION', 'COMPLETED:20270101T000000Z'), {})).not.toContain('COMPLETED')
})

test('a tag edit keeps the spelling of the others, and those that did not fit', () => {
  const stored = resource(`CATEGORIES:${MANY}`)
  expect(linesOf(edited(stored, { tags: todoFrom(stored).tags.slice(1) }))).toContain(
    `CATEGORIES:${MANY.slice(1)}`,
  )
})

test('a new parent leaves other links alone', () => {
  const stored = resource('RELATED-TO:old', 'RELATED-TO;RELTYPE=DEPENDS-ON:paint')
  const links = linesOf(writeVtodo(todoFrom(stored), { ...OPTIONS, stored, parentUid: 'new' })).filter(
    (line) => line.startsWith('RELATED'),
  )
  expect(links).toEqual(['RELATED-TO;RELTYPE=DEPENDS-ON:paint', 'RELATED-TO;RELTYPE=PARENT:new'])
})

test('a new start date is in the zone of the due time, whose line stays', () => {
  const served = edited(resource('DUE;TZID=Asia/Tokyo:20270301T170000'), { startDate: '2027-02-20' })
  expect(linesOf(served)).toEqual(
    expect.arrayContaining([
      'DUE;TZID=Asia/Tokyo:20270301T170000',
      'DTSTART;TZID=Asia/Tokyo:20270220T170000',
    ]),
  )
})

test('an alarm at the due time follows it', () => {
  const stored = resource(
    'DUE:20270301T090000',
    alarm('X-SOUND:bell', 'TRIGGER;VALUE=DATE-TIME:20270301T080000Z'),
  )
  expect(edited(stored, { dueDate: '2027-04-01' })).toContain(
    alarm('X-SOUND:bell', 'TRIGGER;VALUE=DATE-TIME:20270401T070000Z'),
  )
})

test('a successor inherits alarms and unknown properties, and keeps the time on the clock', () => {
  const stored = resource(
    'STATUS:COMPLETED',
    'LOCATION:Yard',
    'DTSTART:20270320T070000Z',
    'DUE:20270322T080000Z',
    'RRULE:FREQ=WEEKLY',
    alarm('X-SOUND:bell', 'ACKNOWLEDGED:20270321T170000Z', 'TRIGGER;VALUE=DATE-TIME:20270321T170000Z'),
  )
  const next = {
    completedAt: null,
    dueDate: '2027-03-29',
    startDate: '2027-03-27',
    reminders: [{ at: '2027-03-28T18:00' }],
  }
  const text = successorVtodo({ ...todoFrom(stored), ...next }, { ...OPTIONS, uid: 'next', stored })
  expect(linesOf(text)).toEqual(
    expect.arrayContaining([
      'UID:next',
      'STATUS:NEEDS-ACTION',
      'LOCATION:Yard',
      'DTSTART:20270327T080000',
      'DUE:20270329T090000',
      'RRULE:FREQ=WEEKLY',
    ]),
  )
  expect(text).toContain(alarm('X-SOUND:bell', 'TRIGGER;VALUE=DATE-TIME:20270328T160000Z'))
})

test.each([
  ['adds its zone to a floating time', TIMED, /DUE:/, 'DUE;TZID=Asia/Tokyo:', {}],
  [
    'sets another time in its zone',
    TIMED,
    /DUE:.*/,
    'DUE;TZID=Asia/Tokyo:20270301T180000',
    { dueTime: '10:00' },
  ],
  [
    'returns a day as its midnight',
    { dueDate: '2027-03-01' },
    /DUE.*/,
    'DUE;TZID=Asia/Tokyo:20270301T000000',
    {},
  ],
  ['moves DUE and leaves DTSTART', WEEKLY, /DUE.*/, 'DUE;VALUE=DATE:20270305', { dueDate: '2027-03-05' }],
  ['moves both', WEEKLY, /20270301/g, '20270308', { dueDate: '2027-03-08' }],
  ['drops the rule', WEEKLY, /RRULE.*\r\n/, '', { repeat: null }],
  ['sets a start', WEEKLY, /DTSTART.*/, 'DTSTART;VALUE=DATE:20270225', { startDate: '2027-02-25' }],
  ['removes the start', { startDate: '2027-02-25' }, /DTSTART.*\r\n/, '', { startDate: null }],
  ['rounds a priority', { priority: 'high' }, /PRIORITY:1/, 'PRIORITY:4', {}],
  ['respells a tag', { tags: ['big-job'] }, /big-job/, 'Big Job', {}],
  ['adds a tag', { tags: ['a'] }, /CATEGORIES:a/, 'CATEGORIES:B,A', { tags: ['a', 'b'] }],
  ['drops what it does not know', { ...WEEKLY, repeatFrom: 'completion', order: 2.5 }, /X-.*\r\n/g, '', {}],
  [
    'rebuilds the todo',
    { ...TIMED, startDate: '2027-02-25', reminders: [{ minutesBefore: 5 }] },
    /(X-.*|DTSTART.*|BEGIN:VALARM[\s\S]*END:VALARM)\r\n/g,
    '',
    {},
  ],
  [
    'removes the alarm',
    { ...TIMED, reminders: [{ minutesBefore: 5 }] },
    /BEGIN:VALARM.*END:VALARM\r\n/s,
    '',
    { reminders: [] },
  ],
  ['reorders', { order: 2.5 }, /ORDER:250000/, 'ORDER:150000', { order: 1.5 }],
])('a client that %s changes only that', (_, fields, pattern, replacement, edit) => {
  expect(
    editBy(fields, (served) => {
      expect(served).toMatch(pattern)
      return served.replace(pattern, replacement)
    }),
  ).toEqual(edit)
})

test('a client that reopens a repeat without its rule leaves the rule alone', () => {
  const todo = todoWith({ ...WEEKLY, completedAt: NOW })
  const served = writeVtodo(todo, OPTIONS)
  const upload = served.replace('STATUS:COMPLETED', 'STATUS:NEEDS-ACTION')
  expect(uploadedChanges(todo, served, upload, OPTIONS)).toEqual({ edit: { completed: false } })
})
