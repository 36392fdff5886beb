import { expect, test } from 'vitest'
import { keyOfId } from '@/transfer/import/read/keys'
import { read, shown, uuid, warning } from '../../files'

const todo = (...properties: string[]): string => ['BEGIN:VTODO', ...properties, 'END:VTODO'].join('\r\n')
const calendar = (...parts: string[]): string => ['BEGIN:VCALENDAR', ...parts, 'END:VCALENDAR'].join('\r\n')

const OUTLOOK_ZONE = `BEGIN:VTIMEZONE TZID:Eastern_Standard_Time
  BEGIN:STANDARD DTSTART:16011104T020000 RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11 TZOFFSETFROM:-0400 TZOFFSETTO:-0500 END:STANDARD
  BEGIN:DAYLIGHT DTSTART:16010311T020000 RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3 TZOFFSETFROM:-0500 TZOFFSETTO:-0400 END:DAYLIGHT
  END:VTIMEZONE`
  .replace(/\s+/g, '\r\n')
  .replaceAll('_', ' ')

test.each([
  ['DUE;VALUE=DATE:20270105', { dueDate: '2027-01-05', dueTime: null }],
  ['DUE:20270105T090000', { dueDate: '2027-01-05', dueTime: '09:00' }],
  ['DUE:20270105T233000Z', { dueDate: '2027-01-06', dueTime: '00:30' }],
  ['DUE;TZID=Asia/Tokyo:20270105T070000', { dueDate: '2027-01-04', dueTime: '23:00' }],
  ['DUE;TZID=/example.org/1/America/Chicago:20270105T070000', { dueTime: '14:00' }],
  ['DUE;TZID="Eastern Standard Time":20270320T090000', { dueTime: '14:00' }],
  ['DUE:soon', { dueDate: null, notes: 'Due: soon' }],
  ['DTSTART:20270105T090000\nDURATION:P1DT2H', { dueDate: '2027-01-06', dueTime: '11:00' }],
  ['COMPLETED:20270105T090000Z', { completed: true }],
  ['status:completed', { completed: true }],
  ['PRIORITY:4', { priority: 'high' }],
  ['PRIORITY:5', { priority: 'medium' }],
  ['PRIORITY:6', { priority: 'low' }],
  ['PRIORITY:0', { priority: null }],
  ['UID:me\nRELATED-TO:me', { parentKey: null }],
  ['CATEGORIES:Home,Big job\nCATEGORIES:Red', { tags: ['home', 'big-job', 'red'] }],
  ['DESCRIPTION;ALTREP="data:a":One\\, tw\n o\\nC:\\\\new', { notes: 'One, two\nC:\\new' }],
  ['DUE:20270105\nRRULE:FREQ=HOURLY', { repeat: null, notes: 'Repeat: FREQ=HOURLY' }],
  ['DUE:20270105T090000\nRRULE:FREQ=DAILY;UNTIL=20270131T050000Z', { repeat: 'FREQ=DAILY;UNTIL=20270130' }],
  ['DUE:20270131\nRRULE:RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=BACKWARD', { repeat: 'FREQ=MONTHLY' }],
  ['DUE:20270105\nRRULE:FREQ=DAILY;UNTIL=20270131T230000Z', { repeat: 'FREQ=DAILY;UNTIL=20270201' }],
  [
    'LOCATION:Shed\nBEGIN:VALARM\nDESCRIPTION:Ring\nTRIGGER:-PT5M\nEND:VALARM',
    { notes: 'Location: Shed', reminders: [{ minutesBefore: 5 }] },
  ],
  [
    'DUE:20270105T090000\nBEGIN:VALARM\nTRIGGER;RELATED=END:PT1H\nEND:VALARM',
    { notes: 'Reminder: PT1H', reminders: null },
  ],
  ['DTSTART;VALUE=DATE:20270102\nDUE;VALUE=DATE:20270105', { startDate: '2027-01-02', notes: '' }],
  ['DTSTART:20270102T083000', { startDate: '2027-01-02', notes: 'Start time: 2027-01-02 08:30' }],
  ['DTSTART:20270109\nDUE:20270105', { startDate: null, notes: 'Start: 2027-01-09' }],
  ['DTSTART:20270105\nDUE:20270105\nRRULE:FREQ=DAILY', { startDate: null, notes: '' }],
  [
    'DTSTART:20270103\nDUE:20270105\nRRULE:FREQ=WEEKLY\nEXDATE:20270103',
    { startDate: '2027-01-10', dueDate: '2027-01-12' },
  ],
])('%j is read', (property, expected) => {
  expect(read(calendar(todo('SUMMARY:Oil the hinge', property), OUTLOOK_ZONE)).todos).toMatchObject([
    expected,
  ])
})

test('a subtask may come before its parent, and events are left out', () => {
  const reading = read(
    calendar(
      'X-WR-CALNAME:Shed',
      todo('SUMMARY:Oil', 'RELATED-TO:a'),
      todo('UID:a', 'SUMMARY:Hinge'),
      'BEGIN:VEVENT',
      'END:VEVENT',
    ),
  )
  expect(shown(reading)).toMatchObject([{ title: 'Hinge', list: 'Shed' }, { parent: 'Hinge' }])
  expect(reading.warnings).toEqual([warning(11, '1 event')])
})

test('a series moves past its finished occurrences and stays one todo', () => {
  const reading = read(
    calendar(
      todo(
        'UID:a',
        'SUMMARY:Bins',
        'RECURRENCE-ID:20270104T070000',
        'STATUS:COMPLETED',
        'DESCRIPTION:Lid broke',
      ),
      todo(
        'UID:a',
        'SUMMARY:Bins',
        'DUE:20270104T070000',
        'RRULE:FREQ=WEEKLY;COUNT=5',
        'EXDATE:20270111T070000',
      ),
    ),
  )
  expect(reading.todos).toMatchObject([
    {
      completed: false,
      dueDate: '2027-01-18',
      dueTime: '07:00',
      repeat: 'FREQ=WEEKLY;COUNT=3',
      notes: 'Changed occurrence: 2027-01-04, Lid broke',
    },
  ])
})

test('a line folded inside a character is mended', () => {
  const file = Buffer.from(calendar(todo('SUMMARY:Caf\xc3\r\n \xa9')), 'latin1')
  expect(read(file).todos).toMatchObject([{ title: 'Café' }])
})

test('an export from before start dates and reminders gains neither, and is known by its id', () => {
  const id = uuid(7)
  const series = [
    'DTSTART:20270105T090000',
    'DUE:20270105T090000',
    'RRULE:FREQ=WEEKLY',
    'X-TICKBOX-REPEAT:FREQ=WEEKLY',
  ]
  expect(read(calendar(todo(`UID:${id}`, 'SUMMARY:Bins', ...series)))).toMatchObject({
    todos: [{ id, key: keyOfId(id), repeat: 'FREQ=WEEKLY', startDate: null, reminders: null, notes: '' }],
    warnings: [],
  })
})

test('a todo with no id is still a duplicate of one whose alarm went into the notes', () => {
  const keyWith = (line: string) => read(calendar(todo('SUMMARY:Bins', 'DUE:20270105', line))).todos[0].key
  expect(keyWith('BEGIN:VALARM\nTRIGGER:-PT5M\nEND:VALARM')).toBe(keyWith('REMINDER:-PT5M'))
})
