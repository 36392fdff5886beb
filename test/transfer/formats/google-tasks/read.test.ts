import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { read, shown, titles } from '../../files'

const TAKEOUT = JSON.stringify({
  kind: 'tasks#taskLists',
  items: [
    {
      title: 'Party',
      items: [
        { id: 'b', title: 'Candles', parent: 'a', status: 'completed', completed: '2026-12-01T10:00:00Z' },
        {
          id: 'a',
          title: 'Cake',
          status: 'needsAction',
          due: '2027-03-05T00:00:00.000Z',
          notes: 'Lemon',
          starred: true,
        },
        { id: 'c', title: 'Clown', status: 'needsAction', deleted: true },
        { id: 'd', title: '', status: 'needsAction' },
      ],
    },
    { title: 'Empty' },
  ],
})

test.each(['America/Los_Angeles', 'Pacific/Auckland'])(
  'Google’s tasks keep their dates in %s',
  (timeZone) => {
    const reading = read(TAKEOUT, { timeZone })
    expect(shown(reading)).toMatchObject([
      {
        title: 'Cake',
        list: 'Party',
        dueDate: '2027-03-05',
        dueTime: null,
        notes: 'Lemon',
        priority: 'high',
      },
      { title: 'Candles', parent: 'Cake', completed: true },
    ])
    expect(reading).toMatchObject({
      format: 'google-tasks',
      skipped: 2,
      lists: [{ name: 'Party' }, { name: 'Empty' }],
    })
  },
)

test('a Takeout zip needs no unpacking', () => {
  const zip = zipSync({
    'Takeout/Tasks/Tasks.json': strToU8(TAKEOUT),
    'Takeout/archive_browser.html': strToU8('<html>'),
  })
  expect(titles(read(zip))).toEqual(['Cake', 'Candles'])
})

const dueAt = (due: string) => JSON.stringify([{ id: 'a', title: 'Cake', status: 'needsAction', due }])

test.each([
  ['Asia/Tokyo', '2027-03-04T15:00:00Z'],
  ['Pacific/Auckland', '2027-03-04T11:00:00Z'],
  ['Europe/Berlin', '2027-03-04T23:00:00Z'],
  ['America/Sao_Paulo', '2027-03-05T03:00:00Z'],
  ['America/Los_Angeles', '2027-03-05T03:00:00Z'],
  ['UTC', '2027-03-05T00:00:00+09:00'],
])('a date at local midnight keeps its day in %s', (timeZone, due) => {
  expect(read(dueAt(due), { timeZone }).todos).toMatchObject([{ dueDate: '2027-03-05', dueTime: null }])
})

test('a task that once came a day early is still the same task', () => {
  const keyIn = (timeZone: string) => read(dueAt('2027-03-04T15:00:00Z'), { timeZone }).todos[0]?.key
  expect(keyIn('Asia/Tokyo')).toBe(keyIn('UTC'))
})
