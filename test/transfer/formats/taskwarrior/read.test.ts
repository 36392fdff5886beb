import { expect, test } from 'vitest'
import { read, shown, uuid, warning } from '../../files'

const task = (number: number, fields: object): object => ({
  uuid: uuid(number),
  description: `Task ${number}`,
  status: 'pending',
  entry: '20261201T080000Z',
  ...fields,
})
const oneALine = (tasks: object[], separator = '\n'): string =>
  tasks.map((entry) => JSON.stringify(entry)).join(separator)

const TASKS = [
  task(1, {
    due: '20270105T230000Z',
    project: 'Home',
    priority: 'H',
    tags: ['Money'],
    annotations: [{ description: 'By card' }],
  }),
  task(2, { status: 'deleted' }),
  task(3, {
    status: 'completed',
    end: '20261202T090000Z',
    due: '20270105T133000Z',
    depends: [uuid(1)],
    size: 'L',
  }),
]

test.each([`[${oneALine(TASKS, ',\n')}]`, oneALine(TASKS), `${oneALine(TASKS, ',\n')},\n`])(
  'Taskwarrior’s tasks carry over (%#)',
  (file) => {
    const reading = read(file)
    expect(shown(reading)).toMatchObject([
      {
        list: 'Home',
        dueDate: '2027-01-06',
        dueTime: null,
        priority: 'high',
        tags: ['money'],
        notes: '',
        comments: [{ text: 'By card' }],
      },
      {
        list: 'Inbox',
        completedAt: '2026-12-02T09:00:00.000Z',
        dueTime: '14:30',
        notes: 'Depends on: Task 1\nsize: L',
      },
    ])
    expect(reading.skipped).toBe(1)
    expect(reading.warnings[0]).toEqual(warning(2, 'was deleted'))
  },
)

test('a Taskwarrior template and its pending children are one repeating todo', () => {
  const child = (number: number, due: string, status: string): object =>
    task(number, { description: 'Rent', recur: 'monthly', parent: uuid(1), due, status })
  const template = task(1, {
    description: 'Rent',
    status: 'recurring',
    recur: 'monthly',
    due: '20261031T230000Z',
  })
  const done = child(2, '20261031T230000Z', 'completed')
  const pending = [child(4, '20261231T230000Z', 'pending'), child(3, '20261130T230000Z', 'pending')]
  for (const open of [[template, ...pending], pending, [template]]) {
    expect(read(oneALine([...open, done])).todos).toMatchObject([
      { repeat: 'FREQ=MONTHLY', dueDate: '2026-12-01', parentKey: null, completed: false },
      { repeat: null, dueDate: '2026-11-01', parentKey: null, completed: true },
    ])
  }
})
