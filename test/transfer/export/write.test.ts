import { parse } from 'csv-parse/sync'
import ICAL from 'ical.js'
import { expect, test } from 'vitest'
import { EXPORT_FORMATS } from '@/model/transfer/formats'
import { exportTodo, GARDEN, INBOX, lines, read, shown, titles, uuid, write } from '../files'

const TODOS = [
  exportTodo(1, {
    title: 'Buy twine',
    listId: GARDEN.id,
    parentId: uuid(2),
    completedAt: '2026-12-17T23:30:00.000Z',
    priority: 'low',
  }),
  exportTodo(2, {
    title: 'Tie up the beans; all of them, please',
    listId: GARDEN.id,
    notes: `C:\\new\n${'豆🙂'.repeat(40)}`,
    dueDate: '2027-05-03',
    dueTime: '09:00',
    repeat: 'FREQ=WEEKLY;BYDAY=MO;UNTIL=20270906',
    priority: 'high',
    tags: ['outside', 'a;b'],
  }),
  exportTodo(3, {
    title: 'x marks the spot',
    dueDate: '2027-01-31',
    repeat: 'FREQ=MONTHLY;INTERVAL=2',
    repeatFrom: 'completion',
  }),
]

test.each(['=1+1', '+44 20', '-2', '@SUM(A1)', "'=1"])(
  'a spreadsheet shows the title %s as text',
  async (title) => {
    const file = await write('csv', [exportTodo(1, { title })])
    expect(file.startsWith('\uFEFFTitle,')).toBe(true)
    expect(parse(file, { bom: true })[1]?.[0]).toBe(`'${title}`)
    expect(titles(read(file))).toEqual([title])
  },
)

test('a row added to an export in a spreadsheet joins the list that it names', async () => {
  const reading = read(`${await write('csv', TODOS)}Water the beans,back garden\r\n`)
  expect(reading.lists).toHaveLength(2)
  expect(shown(reading).at(-1)).toMatchObject({ title: 'Water the beans', list: 'Back garden', id: null })
})

test('todo.txt has one line for each todo, dated in the user’s zone', async () => {
  expect(await write('todotxt', TODOS)).toBe(
    lines(
      'x 2026-12-18 2026-12-16 Buy twine +Back-garden pri:C',
      '(A) 2026-12-16 Tie up the beans; all of them, please +Back-garden @outside @a;b due:2027-05-03 time:09:00 rrule:+FREQ=WEEKLY;BYDAY=MO;UNTIL=20270906',
      '2026-12-16 x marks the spot due:2027-01-31 rec:2m',
    ),
  )
})

test.each(['todotxt', 'ics'] as const)(
  '%s brings back titles, dates, repeats, priorities and tags',
  async (format) => {
    const { todos } = read(await write(format, TODOS))
    for (const { title, dueDate, dueTime, repeat, repeatFrom, priority, tags, completedAt } of TODOS) {
      const expected = {
        dueDate,
        dueTime,
        repeat,
        repeatFrom,
        priority,
        tags,
        completed: completedAt !== null,
      }
      expect(todos.find((todo) => todo.title === title)).toMatchObject(expected)
    }
  },
)

test('a calendar app can read the iCalendar export', async () => {
  const file = await write('ics', TODOS)
  const [, beans] = ICAL.Component.fromString(file).getAllSubcomponents('vtodo')
  expect(beans?.getFirstPropertyValue('summary')).toBe(TODOS[1]?.title)
  expect(beans?.getFirstPropertyValue('description')).toBe(TODOS[1]?.notes)
  expect(file).toContain('UNTIL=20270906T215959Z')
  expect(file).toContain('\r\nDUE;VALUE=DATE:20270131\r\n')
  expect(file.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([])
  expect(shown(read(file))).toMatchObject([
    { list: 'Back garden', notes: TODOS[1]?.notes },
    { parent: TODOS[1]?.title },
    { list: 'Inbox' },
  ])
})

test.each(EXPORT_FORMATS.filter((format) => format !== 'zip' && format !== 'xlsx'))(
  '%s holds the trash only if it is JSON',
  async (format) => {
    const todos = [
      exportTodo(1, { title: 'Binned', deletedAt: 1, deletedWith: uuid(1) }),
      exportTodo(2, { title: 'Uprooted', listId: GARDEN.id }),
    ]
    const file = await write(format, todos, [INBOX, { ...GARDEN, deletedAt: 1 }])
    expect([file.includes('Binned'), file.includes('Uprooted')]).toEqual([
      format === 'json',
      format === 'json',
    ])
  },
)

test('a todo is known again whichever export it comes from', async () => {
  const keys = async (format: 'json' | 'csv' | 'ics'): Promise<string[]> =>
    read(await write(format, TODOS)).todos.map(({ key }) => key)
  expect(await keys('csv')).toEqual(await keys('json'))
  expect(await keys('ics')).toEqual(await keys('json'))
})

test('an export from a newer version is refused', async () => {
  const file = (await write('json', TODOS)).replace('"version":1', '"version":2')
  expect(() => read(file)).toThrow('Update Tickbox')
})
