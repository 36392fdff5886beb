import { expect, test } from 'vitest'
import { read, shown } from '../../files'

const NEVER = '0001-01-01T00:00:00Z'
const task = (id: number, fields: object) => ({
  id,
  title: `Task ${id}`,
  done: false,
  due_date: NEVER,
  start_date: NEVER,
  end_date: NEVER,
  labels: null,
  repeat_after: 0,
  ...fields,
})
const data = (tasks: object[], fields = {}) =>
  JSON.stringify([{ id: 1, title: 'Boat', parent_project_id: 0, tasks, ...fields }])
const buckets = (...titles: string[]) => titles.map((title, index) => ({ id: index + 1, title }))

test('Vikunja’s tasks come with their buckets, subtasks, reminders and comments', () => {
  const tasks = [
    task(2, { done: true, repeat_after: 86_400, related_tasks: { parenttask: [{ id: 1 }] } }),
    task(1, {
      priority: 4,
      due_date: '2027-05-01T09:00:00+02:00',
      repeat_after: 1_209_600,
      repeat_mode: 2,
      reminders: [{ relative_to: 'due_date', relative_period: -3600 }, { reminder: '2027-04-20T06:00:00Z' }],
      comments: [{ comment: '<p>Ask &amp; see</p>', author: { username: 'ola' }, created: NEVER }],
    }),
  ]
  const reading = read(
    data(tasks, { buckets: buckets('Ashore', 'Afloat'), task_buckets: [{ task_id: 1, bucket_id: 2 }] }),
  )
  expect(reading).toMatchObject({ format: 'vikunja', warnings: [] })
  expect(shown(reading)).toMatchObject([
    {
      list: 'Boat',
      sectionKey: '1.2',
      priority: 'high',
      dueTime: '09:00',
      repeat: 'FREQ=WEEKLY;INTERVAL=2',
      repeatFrom: 'completion',
      reminders: [{ minutesBefore: 60 }, { at: '2027-04-20T08:00' }],
      comments: [{ text: 'Ask & see', author: 'ola' }],
    },
    { parent: 'Task 1', completed: true, dueDate: null, repeat: null, notes: '' },
  ])
})

test('a board that nobody used adds no sections', () => {
  const file = data([task(1, { bucket_id: 1 })], { buckets: buckets('To-Do', 'Doing', 'Done') })
  expect(read(file).lists).toMatchObject([{ sections: [] }])
})

test.each([
  ['<p></p>', ''],
  ['Markdown, where a <b and c> d', 'Markdown, where a <b and c> d'],
  ['<h2>Hull</h2><p>One<br>two <em>coats </em>more</p>', '## Hull\n\nOne\ntwo *coats* more'],
  [
    '<p>See <a href="https://example.com/a(1)">the <b>chart</b></a>.</p>',
    'See [the **chart**](https://example.com/a%281%29).',
  ],
  [
    '<ol><li><p>Sand</p><ul><li>Twice</li></ul></li><li><p>Paint</p></li></ol>',
    '1. Sand\n    - Twice\n2. Paint',
  ],
  ['<ul><li data-checked="true"><label><input></label><div><p>Oars</p></div></li></ul>', '- [x] Oars'],
  ['<pre><code>a\n  b</code></pre>', '```\na\n  b\n```'],
])('the description %j becomes notes', (description, notes) => {
  expect(read(data([task(1, { description })])).todos).toMatchObject([{ notes }])
})

test.each([
  [7200, 'Repeat: every 2 hours'],
  ['often', 'Repeat: often'],
])('a repeat of %s, which cannot be followed, is kept in the notes', (repeat_after, notes) => {
  expect(read(data([task(1, { repeat_after })])).todos).toMatchObject([{ repeat: null, notes }])
})
