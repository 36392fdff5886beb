import { expect, test } from 'vitest'
import { lines, read, shown } from '../../files'

test.each([
  [
    '🛫 2027-01-02 🗓️ 2027-01-09 🔼️ ^a1b2',
    { startDate: '2027-01-02', dueDate: '2027-01-09', priority: 'medium' },
  ],
  ['[due:: [[2027-01-09]]], (priority:: lowest)', { dueDate: '2027-01-09', priority: 'low' }],
  ['🔁 every 2 weeks when done ⏳ 2027-01-09', { dueDate: '2027-01-09', repeatFrom: 'completion' }],
  ['🔁 every month on the 2nd last Friday 📅 2027-01-22', { repeat: 'FREQ=MONTHLY;BYDAY=-2FR' }],
  ['🔁 every March on the 3rd 📅 2027-03-03', { repeat: expect.stringContaining('FREQ=YEARLY') }],
  ['⏰ 2027-01-08 18:00 🆔 x1 🏁 delete', { reminders: [{ at: '2027-01-08T18:00' }] }],
  ['[where:: the attic]', { notes: 'where: the attic' }],
  ['🔁\u00a0every\u00a0week 📅\u00a02027-01-09', { repeat: 'FREQ=WEEKLY', dueDate: '2027-01-09' }],
])('Obsidian’s %s leaves the title', (marks, fields) => {
  const reading = read(`- [ ] Air the tent ${marks}`)
  expect(reading.format).toBe('obsidian')
  expect(reading.todos).toMatchObject([{ title: 'Air the tent', notes: '', ...fields }])
})

test('only the open occurrence repeats', () => {
  const file = lines(
    '- [ ] Mop 🔁 every week 📅 2027-01-09',
    '- [x] Mop 🔁 every week 📅 2027-01-02 ✅ 2027-01-02',
  )
  expect(read(file).todos.map(({ repeat }) => repeat)).toEqual(['FREQ=WEEKLY', null])
})

test('a Kanban board is one list, with its columns as sections', () => {
  const reading = read(
    lines(
      '---',
      'kanban-plugin: basic',
      '---',
      '## Soon (3)',
      '- [ ] Book the hall<br>For forty @{2027-02-01} @@{18:00}',
      '## Under way',
      '## Finished',
      '**Complete**',
      '- [x] Pick a day',
      '%% kanban:settings',
      '```',
      '{"kanban-plugin":"basic"}',
      '```',
      '%%',
    ),
    { filename: 'Party.md' },
  )
  expect(reading.warnings).toEqual([])
  expect(reading.lists).toMatchObject([
    {
      name: 'Party',
      layout: 'board',
      sections: [{ name: 'Soon' }, { name: 'Under way' }, { name: 'Finished' }],
    },
  ])
  expect(shown(reading)).toMatchObject([
    {
      title: 'Book the hall',
      notes: 'For forty',
      dueDate: '2027-02-01',
      dueTime: '18:00',
      sectionKey: '1.1',
    },
    { title: 'Pick a day', notes: '', completed: true, sectionKey: '1.3' },
  ])
})
