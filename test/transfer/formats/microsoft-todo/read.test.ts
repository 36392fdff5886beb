import { expect, test } from 'vitest'
import { read, shown } from '../../files'

const utc = (time: string) => ({ dateTime: `${time}:00.0000000`, timeZone: 'UTC' })
const task = (fields: object) => ({
  title: 'Pay rent',
  status: 'notStarted',
  importance: 'normal',
  ...fields,
})
const graph = (...tasks: object[]) => JSON.stringify({ value: tasks })

test('To Do’s lists come with their steps, dates and reminders, and no bookkeeping', () => {
  const rent = task({
    '@odata.etag': 'W/"x"',
    body: { contentType: 'html', content: '<html><body><p>By <b>transfer</b></p></body></html>' },
    categories: ['Blue category'],
    startDateTime: utc('2027-02-26T23:00'),
    isReminderOn: true,
    reminderDateTime: utc('2027-03-01T08:00'),
    checklistItems: [{ displayName: 'Find the IBAN', isChecked: true }],
  })
  const lists = [
    { displayName: 'Flat', tasks: [rent] },
    { displayName: 'Aufgaben', wellknownListName: 'defaultList', tasks: [task({ importance: 'high' })] },
  ]
  const reading = read(JSON.stringify({ lists }))
  expect(reading).toMatchObject({
    format: 'microsoft-todo',
    warnings: [],
    lists: [{ inbox: false }, { inbox: true }],
  })
  expect(shown(reading)).toMatchObject([
    {
      list: 'Flat',
      notes: 'By **transfer**',
      priority: null,
      tags: ['blue-category'],
      startDate: '2027-02-27',
      reminders: [{ at: '2027-03-01T09:00' }],
    },
    { title: 'Find the IBAN', parent: 'Pay rent', completed: true },
    { priority: 'high' },
  ])
})

test.each([
  utc('2027-03-01T00:00'),
  utc('2027-03-01T08:00'),
  utc('2027-02-28T18:30'),
  utc('2027-02-28T11:00'),
  { dateTime: '2027-03-01T00:00:00.0000000', timeZone: 'Tokyo Standard Time' },
  { dateTime: '2027-03-01T00:00:00.0000000', timeZone: 'Asia/Tokyo' },
])('a due day stays that day, wherever it was set: %o', (dueDateTime) => {
  expect(read(graph(task({ dueDateTime }))).todos).toMatchObject([{ dueDate: '2027-03-01', dueTime: null }])
})

test.each([
  [{ type: 'daily', interval: 3 }, 'FREQ=DAILY;INTERVAL=3'],
  [{ type: 'weekly', daysOfWeek: ['monday', 'friday'] }, 'FREQ=WEEKLY;BYDAY=MO,FR'],
  [{ type: 'absoluteMonthly', dayOfMonth: 1 }, 'FREQ=MONTHLY;BYMONTHDAY=1'],
  [{ type: 'relativeMonthly', daysOfWeek: ['monday'], index: 'last' }, 'FREQ=MONTHLY;BYDAY=-1MO'],
])('only the open task repeats: %o', (fields, repeat) => {
  const pattern = {
    interval: 1,
    month: 0,
    dayOfMonth: 0,
    index: 'first',
    firstDayOfWeek: 'sunday',
    ...fields,
  }
  const recurrence = { pattern, range: { type: 'noEnd', endDate: '0001-01-01' } }
  const open = task({ dueDateTime: utc('2027-03-01T00:00'), recurrence })
  expect(read(graph(open, { ...open, status: 'completed' })).todos).toMatchObject([
    { repeat },
    { repeat: null, completed: true },
  ])
})
