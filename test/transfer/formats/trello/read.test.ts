import { expect, test } from 'vitest'
import { read, shown } from '../../files'

const comment = (date: string, text: string) => ({
  type: 'commentCard',
  date,
  memberCreator: { fullName: 'Ines' },
  data: { text, card: { id: 'c1' }, board: { id: 'b', name: 'Wedding' }, list: { id: 'l1', name: 'Next' } },
})
const CARD = {
  id: 'c1',
  idBoard: 'b',
  idList: 'l1',
  name: 'Hire a band',
  pos: 2,
  start: '2027-04-01T07:00:00.000Z',
  due: '2027-04-09T15:30:00.000Z',
  dueReminder: 60,
  labels: [
    { name: 'Big spend', color: 'red' },
    { name: '', color: 'green' },
  ],
}
const checklist = (id: string, name: string) => ({
  id,
  idCard: 'c1',
  name,
  checkItems: [
    { name: 'Sign', pos: 2, state: 'incomplete' },
    { name: 'Listen', pos: 1, state: 'complete' },
  ],
})
const BOARD = {
  name: 'Wedding',
  lists: [
    { id: 'l2', name: 'Old', pos: 3, closed: true },
    { id: 'l1', name: 'Next', pos: 1 },
    { id: 'l3', name: 'Later', pos: 2 },
  ],
  cards: [
    CARD,
    { id: 'c2', idList: 'l1', name: 'Set a date', pos: 1, dueComplete: true },
    { id: 'c3', idList: 'l2', name: 'Doves' },
  ],
  checklists: [checklist('k1', 'Checklist')],
  actions: [comment('2026-11-02T10:00:00Z', 'Or folk'), comment('2026-11-01T10:00:00Z', 'Jazz?')],
}

test('a Trello board stays a board, with its columns, checklists and comments', () => {
  const reading = read(JSON.stringify(BOARD))
  expect(reading).toMatchObject({
    format: 'trello',
    lists: [
      { name: 'Wedding', layout: 'board', sections: [{ name: 'Next' }, { name: 'Later' }, { name: 'Old' }] },
    ],
    warnings: [{ message: expect.stringContaining('1 archived card') }],
  })
  expect(shown(reading)).toMatchObject([
    { title: 'Set a date', completed: true },
    {
      sectionKey: '1.1',
      notes: '',
      startDate: '2027-04-01',
      dueDate: '2027-04-09',
      dueTime: '17:30',
      reminders: [{ minutesBefore: 60 }],
      tags: ['big-spend', 'green'],
      comments: [{ text: 'Jazz?', author: 'Ines' }, { text: 'Or folk' }],
    },
    { title: 'Listen', parent: 'Hire a band', completed: true },
    { title: 'Sign', completed: false },
    { title: 'Doves', sectionKey: '1.3', completed: true, tags: ['archived'] },
  ])
})

test('a single card finds its board and column, and keeps several checklists apart', () => {
  const checklists = [checklist('k1', 'Band'), checklist('k2', 'DJ')]
  const reading = read(JSON.stringify({ ...CARD, checklists, actions: BOARD.actions }))
  expect(reading.lists).toMatchObject([{ name: 'Wedding', sections: [{ name: 'Next' }] }])
  expect(shown(reading).map(({ parent }) => parent)).toEqual([
    undefined,
    'Hire a band',
    'Band',
    'Band',
    'Hire a band',
    'DJ',
    'DJ',
  ])
})

test('a board’s description and a card’s links and custom fields are kept', () => {
  const card = {
    ...CARD,
    attachments: [{ name: 'Demo', url: 'https://example.com/demo' }],
    customFieldItems: [{ idCustomField: 'f', value: { number: '900' } }],
  }
  const board = {
    name: 'Wedding',
    desc: 'In June',
    lists: [],
    cards: [card],
    customFields: [{ id: 'f', name: 'Fee' }],
  }
  expect(read(JSON.stringify(board)).todos).toMatchObject([
    { title: 'About Wedding', notes: 'In June' },
    { notes: 'Attachment: Demo https://example.com/demo\nFee: 900' },
  ])
})
