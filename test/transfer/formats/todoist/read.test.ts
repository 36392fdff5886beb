import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { lines, read, shown, warning } from '../../files'

const HEADER = 'TYPE,CONTENT,DESCRIPTION,PRIORITY,INDENT,AUTHOR,RESPONSIBLE,DATE,DATE_LANG,TIMEZONE,DEADLINE'
const PROJECT = lines(
  HEADER,
  'meta,view_style=list',
  'section,Before leaving,,,,,,,,,',
  'task,Renew passport @town,Bring photos,1,1,Ana (1),Ben (2),in 5 days,en,Europe/Berlin,2027-02-01',
  'note,"The form [[file {""file_name"":""form.pdf"",""file_url"":""https://files.example/1""}]]"',
  ',,,,,,,,,,',
  'task,Mail a@b.example,,4,2,Ana (1),,every! 2 weeks,en,Europe/Berlin,',
  'task,Pack,,3,1,Ana (1),,when it rains,en,,',
)

test('a Todoist project keeps its sections, labels, subtasks, comments and dates', () => {
  const reading = read(PROJECT, { filename: 'Trip [2203] (1).csv' })
  expect(reading.format).toBe('todoist')
  expect(shown(reading)).toMatchObject([
    {
      title: 'Renew passport',
      list: 'Trip',
      priority: 'high',
      tags: ['town'],
      sectionKey: reading.lists[0].sections[0].key,
      startDate: '2026-12-21',
      dueDate: '2027-02-01',
      notes: 'Bring photos\n\nResponsible: Ben',
      comments: [{ text: 'The form\n\nform.pdf https://files.example/1' }],
    },
    {
      title: 'Mail a@b.example',
      parent: 'Renew passport',
      priority: null,
      repeat: 'FREQ=WEEKLY;INTERVAL=2',
      repeatFrom: 'completion',
    },
    { title: 'Pack', parent: undefined, priority: 'low', dueDate: null, notes: 'Due: when it rains' },
  ])
  expect(reading.warnings).toContainEqual(warning(8, 'when it rains'))
})

test('reminders and signed comments carry over, under the keys that the first release gave', () => {
  const file = lines(
    'TYPE,CONTENT,AUTHOR,DATE,DEADLINE,REMINDER_TYPE,REMINDER_OFFSET,REMINDER_DATE',
    'section,Spring',
    'task,Sow beans,,2027-03-01,2027-03-20,absolute,,2027-03-19 18:00',
    'note,Soak them first,Ana (1),2026-11-02T09:00:00.000000Z',
    'task,Ring the nursery,,2027-03-02 10:00',
    'reminder,,,,,relative,15',
  )
  expect(read(file).todos).toMatchObject([
    {
      key: '@b9x0w9-jZ9FCuAwuR1RxF2.1',
      notes: '',
      reminders: [{ at: '2027-03-19T18:00' }],
      comments: [{ author: 'Ana', createdAt: '2026-11-02T09:00:00.000Z' }],
    },
    { key: '@nJsGdIlEaMB66D5DGwnGpq.1', notes: '', reminders: [{ minutesBefore: 15 }] },
  ])
})

test('the same project is known again on a later day', () => {
  const keys = (now: string): string[] => read(PROJECT, { now: new Date(now) }).todos.map(({ key }) => key)
  expect(keys('2027-03-01')).toEqual(keys('2026-12-16'))
})

test.each([
  ['de', 'jeden Montag um 9:00', { dueDate: '2026-12-21', dueTime: '09:00', repeat: 'FREQ=WEEKLY;BYDAY=MO' }],
  ['en', '9 Dec', { dueDate: '2026-12-09' }],
  ['en', '9 Dec 2027', { dueDate: '2027-12-09' }],
  ['en', 'in 8 months', { dueDate: '2027-08-16' }],
  ['en', 'yesterday', { dueDate: '2026-12-15' }],
  ['en', 'ev mon', { repeat: 'FREQ=WEEKLY;BYDAY=MO' }],
  ['en', 'after 3 days', { repeat: 'FREQ=DAILY;INTERVAL=3', repeatFrom: 'completion' }],
  ['de', 'jeden Morgen', { dueDate: null, notes: 'Due: jeden Morgen' }],
  ['es', 'cada! 2 semanas', { repeat: 'FREQ=WEEKLY;INTERVAL=2', repeatFrom: 'completion' }],
  ['es', '15 de enero', { dueDate: '2027-01-15' }],
  ['fr', 'tous les jours', { repeat: 'FREQ=DAILY' }],
  ['nl', 'morgen', { dueDate: '2026-12-17' }],
  ['ja', '毎日', { dueDate: null, notes: 'Due: 毎日' }],
])('a date in %s, “%s”, is understood or kept', (language, date, expected) => {
  expect(read(lines(HEADER, `task,Segment,,4,1,,,${date},${language}`)).todos).toMatchObject([expected])
})

test('what is said of the project or a section is not lost', () => {
  const reading = read(
    lines(
      HEADER,
      'meta,view_style=list,By train',
      'note,Budget is tight',
      'task,Pack',
      'section,Later,If it is dry',
    ),
  )
  expect(reading.todos).toMatchObject([
    {
      title: 'Pack',
      notes:
        'Project description: By train\nProject comment: Budget is tight\nSection description: If it is dry',
    },
  ])
  expect(reading.lists).toMatchObject([{ sections: [{ name: 'Later' }] }])
})

test('a backup gives one list for each project', () => {
  const reading = read(
    zipSync({
      'Inbox [1].csv': strToU8(lines(HEADER, 'task,Ring Ben')),
      'Café [2].csv': strToU8(HEADER),
      'Trip [3].csv': strToU8(PROJECT),
      'attachments/costs.csv': strToU8('a,b\n1,2'),
      '__MACOSX/._Trip [3].csv': new Uint8Array(9),
    }),
  )
  expect(reading.lists).toMatchObject([{ inbox: true }, { name: 'Café' }, { name: 'Trip' }])
  expect(shown(reading).map(({ list }) => list)).toEqual(['Inbox', 'Trip', 'Trip', 'Trip'])
  expect(reading.warnings).toContainEqual(warning(null, 'attachments/costs.csv'))
  expect(reading.warnings).toContainEqual(warning(8, 'Trip [3].csv'))
})
