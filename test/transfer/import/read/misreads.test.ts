import { expect, test } from 'vitest'
import { lines, read, titles, warning } from '../../files'

const dues = (...rows: string[]): unknown[] => read(lines(...rows)).todos.map(({ dueDate }) => dueDate)

test('a few bullets do not turn the rest of my list into notes', () => {
  const list = read(lines('# Week', 'Oil the gate', 'Ring Ada', '- ask for seeds', 'Sweep'))
  expect(titles(list)).toEqual(['Oil the gate', 'Ring Ada', 'ask for seeds', 'Sweep'])
  expect(titles(read(lines('Shed', '- rake', '- hoe', 'Sweep')))).toHaveLength(4)
  expect(titles(read(lines('# Week', 'It is busy.', 'Start early.', '- Sweep')))).toEqual(['Sweep'])
})

test.each(['-', '/'])('short years that come first are read so, between %s', (mark) => {
  const rows = ['Task,Due', 'A,27-05-02', 'B,26-12-30'].map((row) => row.replaceAll('-', mark))
  expect(dues(...rows)).toEqual(['2027-05-02', '2026-12-30'])
  expect(read(lines(...rows)).warnings).toEqual([warning(2, 'year first')])
})

test('a short year stays last where that is plausible, and I am told if first is too', () => {
  expect(read(lines('Task,Due', 'A,15/04/27')).warnings).toEqual([])
  expect(dues('Task,Due', 'A,26/04/27')).toEqual(['2027-04-26'])
  expect(read(lines('Task,Due', 'A,26/04/27')).warnings).toEqual([warning(2, 'years in full')])
})

test.each([
  ['dd/mm/yyyy', '03/04/2027', '2027-04-03'],
  ['MM/DD/YY', '03/04/27', '2027-03-04'],
  ['yy-mm-dd', '26-04-27', '2026-04-27'],
])('a header that says %s settles the order', (order, date, due) => {
  expect(dues(`Task,Due Date (${order})`, `A,${date}`)).toEqual([due])
})

test.each([
  ['From: ada@example.org\nSubject: Seeds\n\nHello', '', 'an email'],
  ['jobs:\n  - name: Sweep\n    done: false', '', 'YAML'],
  ['import sys\n\ndef main():\n    pass', '', 'a program'],
  ['Sweep,2027-01-05\nRake\nDig,2027-01-06,yes\nSow', '', 'header row'],
  ['Sweep,yes', 'one.csv', 'header row'],
])('%j is refused', (file, filename, words) => {
  expect(() => read(file, { filename })).toThrow(words)
})

test('I am told of a table without rows, and of a name that is not a list’s', () => {
  expect(read('Task,Due,NotesSweep,,').warnings).toEqual([warning(1, 'No todos were found')])
  expect(read('print 1', { filename: 'a.py' }).warnings).toEqual([warning(null, '.py file')])
})

test.each([
  ['WEEKLY;BYDAY=MO,SU', 'WEEKLY;BYDAY=MO,TU'],
  ['WEEKLY;INTERVAL=2;BYDAY=MO', 'WEEKLY;INTERVAL=2;BYDAY=TU;WKST=TU'],
  ['MONTHLY;BYMONTHDAY=4', 'MONTHLY;BYMONTHDAY=5'],
])('the repeat %s moves with its date into my zone', (written, rule) => {
  const due = 'DUE;TZID=America/Los_Angeles:20270104T200000'
  const reading = read(lines('BEGIN:VTODO', 'SUMMARY:Bins', due, `RRULE:FREQ=${written}`, 'END:VTODO'))
  expect(reading).toMatchObject({ todos: [{ dueDate: '2027-01-05', repeat: `FREQ=${rule}` }], warnings: [] })
})

test('cancelled and decorated statuses are understood', () => {
  const { todos } = read(lines('Task,Status', 'A,Cancelled', 'B,Done ✅', 'C,❌ Not done', 'D,🚧'))
  expect(todos.map(({ completed }) => completed)).toEqual([true, true, false, false])
  expect(todos.map(({ notes }) => notes)).toEqual(['Status: Cancelled', '', '', 'Status: 🚧'])
})

test('the question about an old Mac file quotes the line in doubt', () => {
  expect(() => read(Buffer.from('Task,Due\rCaf\x8e,\rR\x8esum\x8e,\r', 'latin1'))).toThrow(
    /line 2 may not be “Caf/,
  )
})
