import { expect, test } from 'vitest'
import { exportTodo, GARDEN, lines, read, shown, warning, write } from '../../files'

test('todo.txt brings back a list and a tag that are numbers, and a start date', async () => {
  const todo = exportTodo(1, { title: 'Sow', listId: GARDEN.id, tags: ['042'], startDate: '2027-03-01' })
  const file = await write('todotxt', [todo], [{ ...GARDEN, name: '2028' }])
  expect(shown(read(file))).toMatchObject([
    { title: 'Sow', list: '2028', tags: ['042'], startDate: '2027-03-01' },
  ])
})

test.each(['Bring a +1', 'Ring +442079460000', 'Turn it up +3'])(
  '“%s” stays a title in todo.txt',
  (title) => {
    const list = title.endsWith('+3') ? ' +Home' : ''
    expect(read(`2026-12-01 ${title}${list}`).todos).toMatchObject([{ title }])
  },
)

test('a damaged byte in UTF-8 with a byte-order mark is reported at its line', () => {
  const reading = read(
    Buffer.concat([Buffer.from('\uFEFFCafé\r\n\r\nTh'), Buffer.from([0xe9]), Buffer.from(' vert')]),
  )
  expect(reading.todos).toMatchObject([{ title: 'Café' }, { title: 'Th\uFFFD vert' }])
  expect(reading.warnings).toEqual([warning(3, 'damaged')])
})

test('iCalendar’s comments are comments', () => {
  const file = lines(
    'BEGIN:VCALENDAR',
    'BEGIN:VTODO',
    'SUMMARY:Sow',
    'COMMENT:Peas\\, beans',
    'END:VTODO',
    'END:VCALENDAR',
  )
  expect(read(file).todos).toMatchObject([{ notes: '', comments: [{ text: 'Peas, beans' }] }])
})

test('a task that waits in Taskwarrior starts then', () => {
  const file = JSON.stringify([{ description: 'Sow', entry: '20261201T090000Z', wait: '20270228T230000Z' }])
  expect(read(file).todos).toMatchObject([{ notes: '', startDate: '2027-03-01' }])
})

// The keys are those that the first release gave these files.
test.each([
  ['#+TITLE: Boat\n* Hull\n** TODO Bail :wet:\n', 'K4k550VelRn_OBAwX9CBtY.1'],
  ['- TODO [#A] Bail\n', 'WvqLG60SW8zc-9u4w9uTVr.1'],
  ['Boat:\n\t- Bail @due(2027-01-02)\n', '10la8akEih6rhbJfXfNVp0.1'],
  ['- [ ] Bail ⏳ 2027-01-02\n', 'sjc3IzndnoUUQqiKiUiBgZ.1'],
  ['---\ntags:\n- boat\n---\n- [ ] Bail %%soon%%\n', 'TzWu7mOiZO5j3vMr63Mpuk.1'],
  ['2026-12-01 Bail +2028 t:2027-01-02\n', 'D6_9-32_nyU_MzBCHPzAQA.1'],
  [
    '[{"description":"Bail","urgency":1,"wait":"20270228T230000Z","annotations":["Soon"]}]',
    'nk0f0Mpaq-UzP213TthNiv.1',
  ],
  [
    'BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:Bail\nCOMMENT:Soon\nEND:VTODO\nEND:VCALENDAR\n',
    'FWDoN8wofYCQs8CamkxR-m.1',
  ],
])('%j is known from an import with the first release', (file, key) => {
  const todo = read(file).todos.at(-1)
  expect([todo?.key, todo?.formerKey]).toContain(key)
})
