import { expect, test } from 'vitest'
import { startApp } from '../../../support/app'
import { lines, read, shown, titles } from '../../files'
import { importInto } from '../../requests'

const TICKTICK =
  'List Name,Title,Content,Is Check list,Start Date,Due Date,Reminder,Repeat,Priority,Status,Timezone,Is All Day,Column Name,View Mode,taskId,parentId'
const backup = (...rows: string[]): string =>
  lines('"Date: 2026-12-01+0000"', '"Status:', '0 Normal"', TICKTICK, ...rows)

test('a TickTick backup keeps its priorities, columns, checklists and subtasks, and none of its bookkeeping', () => {
  const reading = read(
    backup(
      'Boat,Refit,"Before May\n▫Sand\n▪Prime",Y,,,,,5,0,,,Hull,kanban,1,',
      'Boat,Buy rope,,N,,,,FREQ=DAILY,1.0,2.0,,,,kanban,2,1',
    ),
  )
  expect(reading).toMatchObject({
    format: 'ticktick',
    warnings: [],
    lists: [{ sections: [{ name: 'Hull' }] }],
  })
  expect(shown(reading)).toMatchObject([
    { title: 'Refit', list: 'Boat', priority: 'high', notes: 'Before May' },
    { title: 'Buy rope', parent: 'Refit', priority: 'low', completed: true, repeat: null, notes: '' },
    { title: 'Sand', parent: 'Refit', completed: false },
    { title: 'Prime', parent: 'Refit', completed: true },
  ])
})

test('TickTick’s whole days stay in their own zone, and its times move to the user’s', () => {
  const file = backup(
    'Boat,Launch,,N,,2027-04-30T15:00:00+0000,P0DT9H0M0S,,0,0,Asia/Tokyo,true',
    'Boat,Regatta,,N,2027-06-03T15:00:00+0000,2027-06-06T15:00:00+0000,,,0,0,Asia/Tokyo,true',
    'Boat,Ring the yard,,N,,2027-02-02T00:00:00+0000,-PT30M,,0,0,Asia/Tokyo,false',
  )
  expect(read(file, { timeZone: 'America/New_York' }).todos).toMatchObject([
    { dueDate: '2027-05-01', dueTime: null, reminders: [{ at: '2027-05-01T09:00' }] },
    { startDate: '2027-06-04', dueDate: '2027-06-06' },
    { dueDate: '2027-02-01', dueTime: '19:00', reminders: [{ minutesBefore: 30 }] },
  ])
})

test('Outlook’s tasks keep their reminders, and its defaults say nothing', () => {
  const file = lines(
    'Subject,Start Date,Due Date,Reminder On/Off,Reminder Date,Reminder Time,% Complete,Total Work,Categories,Priority,Private,Status',
    'Tune the piano,3/2/2027,3/18/2027,True,3/4/2027,8:30:00 AM,0.000,0,Blue Category,Normal,False,Not Started',
  )
  const reading = read(file, { filename: 'Music.CSV' })
  expect(reading).toMatchObject({ format: 'outlook', warnings: [] })
  expect(shown(reading)).toMatchObject([
    {
      list: 'Music',
      startDate: '2027-03-02',
      reminders: [{ at: '2027-03-04T08:30' }],
      tags: ['blue-category'],
      priority: null,
      notes: '',
    },
  ])
})

test('an Asana task in several projects goes to the one that was exported', () => {
  const file = lines(
    'Task ID,Created At,Completed At,Last Modified,Name,Section/Column,Projects,Parent task',
    '71,2026-10-01,,2026-10-02,Hire a van,This week,"Budget,Office move",',
    '72,2026-10-01,2026-10-03,2026-10-03,Compare prices,,,Hire a van',
  )
  const reading = read(file, { filename: 'Office_move.csv' })
  expect(reading).toMatchObject({
    format: 'asana',
    lists: [{ name: 'Office move', sections: [{ name: 'This week' }] }],
  })
  expect(shown(reading)).toMatchObject([
    { notes: 'Other projects: Budget', completed: false },
    { parent: 'Hire a van', completed: true, notes: '' },
  ])
})

test('Notion’s relations become lists and parents, and its ranges become start and due dates', () => {
  const id = 'ab'.repeat(16)
  const file = lines(
    'Name,Date,Project,Parent item',
    `Tour,"May 3, 2027 → May 9, 2027",Choir (B) (Projects%20${id}/Choir%20(B)%20${id}.md),`,
    `Book a coach,"April 2, 2027 9:00 AM (GMT+5:30)",,Tour (https://www.notion.so/Tour-${id}?pvs=21)`,
    'Learn the alto part,,,',
  )
  const reading = read(file, { filename: `Singing ${id}_all.csv` })
  expect(reading).toMatchObject({ format: 'notion', warnings: [] })
  expect(shown(reading)).toMatchObject([
    { list: 'Choir (B)', startDate: '2027-05-03', dueDate: '2027-05-09', notes: '' },
    { parent: 'Tour', dueDate: '2027-04-02', dueTime: '05:30' },
    { list: 'Singing' },
  ])
  const projects = lines('Project name,Status,Tasks', 'Choir,Done,Tour')
  expect(() => read(projects, { filename: `Projects ${id}.csv` })).toThrow('not tasks')
})

test('OmniFocus’s projects are lists, and what was written on one is kept', () => {
  const reading = read(
    lines(
      'Task ID,Type,Name,Status,Project,Due Date,Flagged,Notes',
      '1,Project,Bike,active,,,0,',
      '1.1,Action,Service,,Bike,2027-03-02 00:00:00 +0000,1,',
      '1.1.1,Action,New chain,,Bike,,0,',
      '2,Project,Attic,active,,,0,Mind the wasps',
    ),
  )
  expect(reading).toMatchObject({ format: 'omnifocus', warnings: [] })
  expect(shown(reading)).toMatchObject([
    { title: 'Service', list: 'Bike', parent: undefined, priority: 'high', dueTime: '01:00', notes: '' },
    { title: 'New chain', parent: 'Service' },
    { title: 'Attic', list: 'Attic', notes: 'Mind the wasps' },
  ])
})

const TABLE = lines(
  'Task,Section,Start date,Tags,Status,Completed on',
  'Paint,Upstairs,2027-01-04,odd jobs,In review,2026-12-01',
  'Sweep,,,#quick #indoors,Shipped,2026-12-01',
)

test('any table may have sections, start dates, tags with spaces and reopened todos', () => {
  const reading = read(TABLE)
  expect(reading.lists).toMatchObject([{ sections: [{ name: 'Upstairs' }] }])
  expect(reading.todos).toMatchObject([
    {
      startDate: '2027-01-04',
      tags: ['odd-jobs'],
      completed: false,
      notes: 'Completed: 2026-12-01\nStatus: In review',
    },
    { tags: ['quick', 'indoors'], completed: true, notes: 'Status: Shipped' },
  ])
})

test('a table is known by the keys that the first release gave it', () => {
  expect(read(TABLE).todos.map(({ key }) => key)).toEqual([
    'BDIOdueaFOpAhw3yKzp12B.1',
    'blvfm7yj8orvncB-cEoUBf.1',
  ])
})

test('a backup that was once read as a plain table is known by the keys that it had then', () => {
  const reading = read(backup('Boat,Refit,▫Sand,Y,,,,,5,0,,,Hull,kanban,1,'))
  expect(titles(reading)).toEqual(['Refit', 'Sand'])
  expect(reading.todos.map(({ formerKey }) => formerKey)).toEqual([
    'u87GrvYcFv0vwx4C5XYmr_.1',
    'u87GrvYcFv0vwx4C5XYmr_.1',
  ])
})

test('importing a backup adds nothing when its rows came in before as a plain table', async () => {
  const { me } = await startApp()
  const file = backup('Boat,Refit,▫Sand,Y,,,,,5,0,,,Hull,kanban,1,')
  const asTable = await importInto(me, file.replace('Is Check list', 'Other'))
  expect(asTable.json).toMatchObject({ format: 'csv' })
  expect((await importInto(me, file)).json).toMatchObject({ format: 'ticktick', duplicates: 2 })
})
