import { expect, test } from 'vitest'
import { read, shown } from '../../files'

const backup = (...tasks: object[]) =>
  JSON.stringify({
    version: 1,
    data: { tasks, caldavCalendars: [{ uuid: 'c', name: 'Car' }], caldavAccounts: [{ username: 'secret' }] },
  })
const DEFAULT_ALARMS = [{ type: 1 }, { type: 2 }, { type: 2, time: 86_400_000, repeat: 6 }]

test('a Tasks.org backup comes with its lists, subtasks, reminders and comments', () => {
  const reading = read(
    backup(
      {
        task: { title: 'Find the jack' },
        alarms: DEFAULT_ALARMS,
        caldavTasks: [{ calendar: 'c', remoteId: 'b', remoteParent: 'a' }],
      },
      {
        task: {
          title: 'Swap tyres',
          priority: 0,
          dueDate: Date.parse('2027-03-20T08:30:01Z'),
          hideUntil: Date.parse('2027-03-09T23:00Z'),
          recurrence: 'RRULE:FREQ=MONTHLY;INTERVAL=6',
          repeatFrom: 1,
        },
        alarms: [{ type: 2, time: -900_000 }, { time: Date.parse('2027-03-19T17:00Z') }],
        comments: [{ message: 'Left one is worn' }],
        caldavTasks: [
          { calendar: 'old', deleted: 5 },
          { calendar: 'c', remoteId: 'a' },
        ],
      },
      { task: { title: 'Wash', deletionDate: 5 } },
    ),
  )
  expect(reading).toMatchObject({ format: 'tasks-org', skipped: 1 })
  expect(shown(reading)).toMatchObject([
    {
      list: 'Car',
      priority: 'high',
      dueTime: '09:30',
      startDate: '2027-03-10',
      repeat: 'FREQ=MONTHLY;INTERVAL=6',
      repeatFrom: 'completion',
      reminders: [{ minutesBefore: 15 }, { at: '2027-03-19T18:00' }],
      comments: [{ text: 'Left one is worn' }],
      notes: '',
    },
    { parent: 'Swap tyres', priority: null, reminders: null, notes: '' },
  ])
})

test.each(['+13:00', '+05:30', '+00:00', '-08:00'])(
  'a whole day that was set at %s stays that day',
  (offset) => {
    const file = backup({ task: { title: 'Tax', dueDate: Date.parse(`2027-03-20T12:00${offset}`) } })
    expect(read(file).todos).toMatchObject([{ dueDate: '2027-03-20', dueTime: null }])
  },
)
