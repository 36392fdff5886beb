import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { read, shown } from '../../files'

const note = (fields: object) =>
  strToU8(
    JSON.stringify({
      color: 'TEAL',
      title: '',
      isTrashed: false,
      userEditedTimestampUsec: 1_700_000_000_000_000,
      ...fields,
    }),
  )

test('Keep’s checklists become lists, and its text notes todos', () => {
  const listContent = [{ text: 'Tent', isChecked: true }, { text: '' }, { text: 'Stove', isChecked: false }]
  const reading = read(
    zipSync({
      'Takeout/Keep/a.json': note({ title: 'Camping', listContent, labels: [{ name: 'Days off' }] }),
      'Takeout/Keep/b.json': note({ title: 'Gate code', textContent: '4711', isArchived: true }),
      'Takeout/Keep/c.json': note({ textContent: 'Ring Bo\nAfter six' }),
      'Takeout/Keep/d.json': note({ textContent: 'Old', isTrashed: true }),
    }),
  )
  expect(reading).toMatchObject({ format: 'google-keep', skipped: 1 })
  expect(shown(reading)).toMatchObject([
    {
      list: 'Camping',
      title: 'Tent',
      completed: true,
      tags: ['days-off'],
      notes: '',
      updatedAt: '2023-11-14T22:13:20.000Z',
    },
    { list: 'Camping', title: 'Stove', completed: false },
    { list: 'Google Keep', title: 'Gate code', notes: '4711', tags: ['archived'] },
    { list: 'Google Keep', title: 'Ring Bo', notes: 'After six' },
  ])
})

test('a saved link is kept', () => {
  const file = note({ title: 'Soup', textContent: '', annotations: [{ url: 'https://example.com/soup' }] })
  expect(read(file).todos).toMatchObject([{ notes: 'Link: https://example.com/soup' }])
})
