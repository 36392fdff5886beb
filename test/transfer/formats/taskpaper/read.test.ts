import { expect, test } from 'vitest'
import { lines, read, shown } from '../../files'

test('TaskPaper’s projects are lists and sections, and its tags are fields', () => {
  const reading = read(
    lines(
      'Bike:',
      '- Pump the tyres @start(2027-01-02) @due(2027-01-03 17:00) @flagged @quick',
      '\tAsk ben@example.com',
      '\t✔ Find the pump @done (26-12-01 10:00)',
      'Car:',
      '\tPapers:',
      '\t\t- Insure it @cost(300)',
      'Archive:',
      '\t- Wash it @done(2026-11-01) @project(Car)',
    ),
  )
  expect(reading.format).toBe('taskpaper')
  expect(reading.lists).toMatchObject([{ name: 'Bike' }, { name: 'Car', sections: [{ name: 'Papers' }] }])
  expect(shown(reading)).toMatchObject([
    {
      title: 'Pump the tyres',
      startDate: '2027-01-02',
      dueDate: '2027-01-03',
      dueTime: '17:00',
      priority: 'high',
      tags: ['quick'],
      notes: 'Ask ben@example.com',
    },
    { title: 'Find the pump', parent: 'Pump the tyres', completedAt: '2026-12-01T09:00:00.000Z' },
    { title: 'Insure it', notes: 'cost: 300' },
    { title: 'Wash it', list: 'Car', completed: true },
  ])
})

test('tasks copied from OmniFocus keep their repeats and tags', () => {
  const reading = read(
    lines(
      '- Oil the chain @parallel(true) @autodone(false) @context(Home : Shed) @tags(Home : Shed, odd jobs)',
      ' @due(2027-02-01) @repeat-method(due-after-completion) @repeat-rule(FREQ=MONTHLY)',
    ),
  )
  expect(reading.warnings).toEqual([])
  expect(reading.todos).toMatchObject([
    {
      title: 'Oil the chain',
      tags: ['shed', 'odd-jobs'],
      repeat: 'FREQ=MONTHLY',
      repeatFrom: 'completion',
      notes: '',
    },
  ])
})
