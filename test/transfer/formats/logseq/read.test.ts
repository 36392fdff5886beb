import { expect, test } from 'vitest'
import { lines, read, shown } from '../../files'

test('a Logseq page gives its tasks, with other blocks as lists and notes', () => {
  const reading = read(
    lines(
      '- ## [[Choir]]',
      '  collapsed:: true',
      '\t- LATER [#C] Ring [[Ada]] #phone #[[next term]]',
      '\t  SCHEDULED: <2027-01-04 Mon ++1w>',
      '\t  id:: 63db4c7f-0000-46fb-adde-08d714b5da18',
      '\t\t- After six',
      '\t\t- DONE Find her number',
      '\t\t  :LOGBOOK:',
      '\t\t  CLOCK: [2026-12-02 Wed 10:38:28]',
      '\t\t  :END:',
      '-',
      '- Concert',
      '  DEADLINE: <2027-05-01 Sat>',
    ),
  )
  expect(reading).toMatchObject({ format: 'logseq', warnings: [] })
  expect(shown(reading)).toMatchObject([
    {
      title: 'Ring Ada',
      list: 'Choir',
      priority: 'low',
      tags: ['phone', 'next-term'],
      dueDate: '2027-01-04',
      repeat: 'FREQ=WEEKLY',
      notes: 'After six',
    },
    { title: 'Find her number', parent: 'Ring Ada', completed: true, notes: '' },
    { title: 'Concert', list: 'Inbox', dueDate: '2027-05-01' },
  ])
})

test('one bullet that begins with a keyword does not make a list Logseq’s', () => {
  expect(read(lines('- Eggs', '- NOW magazine', '- Milk')).todos).toHaveLength(3)
})
