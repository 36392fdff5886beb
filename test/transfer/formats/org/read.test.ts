import { expect, test } from 'vitest'
import { lines, read, shown, titles, warning } from '../../files'

test('an org file keeps its outline, dates and notes, and none of its bookkeeping', () => {
  const reading = read(
    lines(
      '#+FILETAGS: :club:',
      '* Boat',
      '** Hull :yard:',
      '*** TODO [#B] Paint it [1/2] :paint:',
      '    SCHEDULED: <2027-03-01 Mo> DEADLINE: <2027-03-05 Fr 9:30 .+2y -3d>',
      '    :PROPERTIES:',
      '    :ID: 77',
      '    :Colour: blue',
      '    :END:',
      '    :LOGBOOK:',
      '    - State "DONE" from "TODO" [2025-03-02 So 10:00]',
      '    - Note taken on [2026-11-02 Mo 10:00] \\\\',
      '      Two tins were enough.',
      '    CLOCK: [2025-03-02 So 09:00]--[2025-03-02 So 10:00] =>  1:00',
      '    :END:',
      '    - [X] Sand',
      '    Wait for a dry day.',
      '** DONE Pay the mooring',
      '   CLOSED: [2026-12-02 Mi 08:00] DEADLINE: <2026-12-03 Do +1y>',
    ),
  )
  expect(reading).toMatchObject({ format: 'org', warnings: [] })
  expect(reading.lists).toMatchObject([{ name: 'Boat', sections: [{ name: 'Hull' }] }])
  expect(shown(reading)).toMatchObject([
    {
      title: 'Paint it',
      priority: 'medium',
      tags: ['yard', 'club', 'paint'],
      startDate: '2027-03-01',
      dueDate: '2027-03-05',
      dueTime: '09:30',
      repeat: 'FREQ=YEARLY;INTERVAL=2',
      repeatFrom: 'completion',
      notes: 'Colour: blue\nWait for a dry day.',
      comments: [{ text: 'Two tins were enough.', createdAt: '2026-11-02T09:00:00.000Z' }],
    },
    { title: 'Sand', parent: 'Paint it', completed: true },
    { title: 'Pay the mooring', sectionKey: null, completedAt: '2026-12-02T07:00:00.000Z', repeat: null },
  ])
})

test('a file’s own keywords say what is done', () => {
  const file = lines(
    '#+TODO: ASK(a) | GOT(g!)',
    '#+SEQ_TODO: OFFEN FERTIG',
    '* ASK Oars',
    '* GOT Rope',
    '* FERTIG Flag',
  )
  expect(read(file).todos).toMatchObject([
    { title: 'Oars', completed: false, notes: 'Status: ask' },
    { title: 'Rope', completed: true },
    { title: 'Flag', completed: true },
  ])
})

test('a headline with no todos is kept in notes', () => {
  const reading = read(lines('* Ideas', 'A longer mast?', '* Boat', '** TODO Bail'))
  expect(reading.todos).toMatchObject([{ title: 'Bail', notes: 'Ideas\nA longer mast?' }])
  expect(reading.warnings).toEqual([warning(2, 'A longer mast?')])
})

test('an outline with no keywords gives its innermost headlines', () => {
  expect(titles(read(lines('* Boat', '** Oars', '** Rope'), { filename: 'boat.org' }))).toEqual([
    'Oars',
    'Rope',
  ])
})

test('a list with stars for bullets is still Markdown', () => {
  expect(read(lines('* Oars', '* TODO list for Ben', '* Rope')).format).toBe('markdown')
})

test('no-break spaces are spaces', () => {
  const file = lines('* TODO [#A] Bail', 'DEADLINE: <2027-01-02 Sat>').replaceAll(' ', '\u00a0')
  expect(read(file).todos).toMatchObject([{ title: 'Bail', priority: 'high', dueDate: '2027-01-02' }])
})

test('a link in a headline reads as its words, and its address goes into the notes', () => {
  const reading = read(
    lines(
      '* TODO Read [[https://example.org/knots][the guide]] to [[id:41][Ida]]',
      '* TODO See [[https://example.org]]',
    ),
  )
  expect(reading.todos).toMatchObject([
    { title: 'Read the guide to Ida', notes: 'Link: https://example.org/knots' },
    { title: 'See https://example.org', notes: '' },
  ])
})
