import { expect, test } from 'vitest'
import { lines, read, shown, titles } from '../../files'

test.each([
  [
    '(A) 2026-01-05 Pay +Home +Bills @desk',
    {
      title: 'Pay',
      priority: 'high',
      createdAt: '2026-01-05T11:00:00.000Z',
      dueDate: null,
      list: 'Home',
      tags: ['bills', 'desk'],
    },
  ],
  [
    'x 2026-02-03 2026-01-05 Pay pri:B',
    { title: 'Pay', completedAt: '2026-02-03T11:00:00.000Z', priority: 'medium' },
  ],
  [
    'Mow due:2027-05-01 rec:+2w',
    { dueDate: '2027-05-01', repeat: 'FREQ=WEEKLY;INTERVAL=2', repeatFrom: 'due' },
  ],
  ['Mow rec:1m', { dueDate: '2026-12-16', repeat: 'FREQ=MONTHLY', repeatFrom: 'completion' }],
  ['Mow due:23/05/2027', { dueDate: '2027-05-23' }],
  [
    'Mow due:2027-02-30 rec:1m',
    { dueDate: null, repeat: null, notes: 'Due: 2027-02-30\nRepeat: FREQ=MONTHLY;INTERVAL=1' },
  ],
])('todo.txt’s “%s” is read', (line, expected) => {
  expect(shown(read(line))).toMatchObject([expected])
})

test.each([
  [
    'X 2026-01-05 Shout',
    'xylophone',
    '(b) Lower',
    'Later (A)',
    'Add 2+2 for a@b.example at https://example.com t:soon',
  ],
  ['Ring +44 20 7946 0000', 'Tea @ five'],
  ['Eggs, milk', 'Salt, pepper', 'Pay 1,000'],
  ['[urgent] Ring Ben', '{braces} too'],
  ['Eggs', 'Task, then rest', 'Milk'],
  ['Buy milk', 'Buy milk'],
  ['Salt, pepper', 'Eggs, milk'],
])('a plain list starting “%s” stays as it is written', (...written) => {
  const reading = read(lines(...written))
  expect(titles(reading)).toEqual(written)
  expect(reading.lists).toMatchObject([{ inbox: true }])
  expect(new Set(reading.todos.map(({ key }) => key)).size).toBe(written.length)
})

test('an indented line is a subtask', () => {
  expect(shown(read(lines('Bake', '\tFlour', 'Wash up'))).map(({ parent }) => parent)).toEqual([
    undefined,
    'Bake',
    undefined,
  ])
})

test('a list with a rule on every line is not mistaken for a table', () => {
  const rule = 'due:2027-01-04 rrule:+FREQ=WEEKLY;BYDAY=MO,FR'
  expect(titles(read(lines(`Swim ${rule}`, `Run ${rule}`)))).toEqual(['Swim', 'Run'])
})
