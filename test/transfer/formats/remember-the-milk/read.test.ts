import { expect, test } from 'vitest'
import { read, shown } from '../../files'

const FERNS = {
  series_id: 's',
  list_id: 'l',
  name: 'Water the ferns',
  priority: 'P2',
  repeat: 'FREQ=DAILY;INTERVAL=4',
  repeat_every: false,
}
const EXPORT = JSON.stringify({
  lists: [{ id: 'l', name: 'Plants' }],
  notes: [{ series_id: 's', title: 'How', content: 'From below' }],
  tasks: [
    {
      ...FERNS,
      id: '2',
      date_due: Date.parse('2027-02-05T00:00+09:00'),
      date_start: Date.parse('2027-02-04T00:00+09:00'),
    },
    {
      ...FERNS,
      id: '1',
      date_due: Date.parse('2027-02-01T07:00Z'),
      date_due_has_time: true,
      date_completed: 1,
    },
    { id: '3', series_id: 't', parent_id: '2', name: 'Fill the can', priority: 'PN', source: 'android' },
    { id: '4', series_id: 'u', name: 'Cactus', date_trashed: 1 },
  ],
})

test('only the open occurrence from Remember The Milk repeats, and it has the notes', () => {
  const reading = read(EXPORT)
  expect(reading).toMatchObject({ format: 'remember-the-milk', skipped: 1 })
  expect(shown(reading)).toMatchObject([
    {
      list: 'Plants',
      priority: 'medium',
      startDate: '2027-02-04',
      dueDate: '2027-02-05',
      dueTime: null,
      repeat: 'FREQ=DAILY;INTERVAL=4',
      repeatFrom: 'completion',
      notes: 'How\nFrom below',
    },
    { parent: 'Water the ferns', priority: null, notes: '' },
    { completed: true, dueTime: '08:00', repeat: null, notes: '' },
  ])
})
