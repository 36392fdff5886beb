import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import type { Answer } from '../../support/client'
import { reread, UNKNOWN_ID } from '../../support/todos'

const TEXTS = ['', 'a\0b', '\ud83c', '__proto__', '-1e999', '%', 'a\r\nb', '9999-12-31', '0000-00-00']
const VALUES = [...TEXTS.slice(0, 4), null, 1e308, true, [['a']], ['\0', '\udc00'], { toString: 1 }]

const TODO = [
  'title',
  'notes',
  'dueDate',
  'dueTime',
  'repeat',
  'priority',
  'tags',
  'listId',
  'parentId',
  'assigneeId',
]

/** Sends each value in each field, and lists the requests that the server failed on. */
async function failures(fields: string[], values: unknown[], send: (odd: object) => Promise<Answer>) {
  const odd = fields.flatMap((field) => values.map((value) => ({ [field]: value })))
  const failed = []
  for (const fields of odd) if ((await send(fields)).status >= 500) failed.push(fields)
  return failed
}

test('no JSON value makes the API fail', async () => {
  const { me } = await startApp()
  const { id } = await me.add('Rake')
  const requests = [
    ['POST', '/todos', { text: 'Rake tomorrow' }, ['id', 'text', 'typedAt', 'order', 'parentId', 'tags']],
    ['PATCH', `/todos/${id}`, {}, TODO],
    ['POST', `/todos/${id}/move`, {}, ['before']],
    ['POST', '/todos/bulk', { action: 'tag', ids: [id], tags: ['a'] }, ['action', 'ids', 'tags']],
    ['POST', '/lists', { name: 'Home' }, ['name', 'order']],
  ]
  for (const [method, path, usual, fields] of requests)
    expect(await failures(fields, VALUES, (odd) => me.api(method, path, { ...usual, ...odd })), path).toEqual(
      [],
    )
  for (const path of ['/', '/upcoming', '/lists', `/todos/${id}`])
    expect((await me.get(path)).status).toBe(200)
})

test('a body of any shape or depth is refused, not choked on', async () => {
  const { me } = await startApp()
  const bodies = [
    ...['{', 'null', '[]', '"a"', '{"title":"a","order":1e999}', Buffer.from([0x22, 0xff, 0x22])],
    `{"title":${'['.repeat(100_000)}${']'.repeat(100_000)}}`,
    JSON.stringify({ title: 'a', tags: Array(300_000).fill(1) }),
    JSON.stringify({ action: 'delete', ids: Array(300_000).fill(1) }),
  ]
  for (const path of ['/api/todos', '/api/todos/bulk'])
    for (const body of bodies) expect((await me.send('POST', path, { body })).status).toBe(400)
  const headers = { 'Content-Type': 'multipart/form-data; boundary=x' }
  expect((await me.send('POST', '/todos', { headers, body: '--y' })).status).toBe(422)
  expect((await me.post('/todos', { title: '#a tomorrow '.repeat(60_000) })).status).toBe(422)
})

test('no form value makes a page fail', async () => {
  const { me } = await startApp()
  const { id } = await me.add('Rake')
  const repeat = {
    repeatUnit: 'month',
    repeatMonthly: 'weekday',
    repeatEnd: 'until',
    repeatUntil: '2030-01-01',
  }
  const forms = [
    ['/todos', { title: 'Rake' }, ['title', 'id', 'typedAt', 'parentId', 'keep', 'from', '__proto__']],
    [`/todos/${id}`, repeat, ['dueDate', 'repeatEvery', 'repeatUntil', 'base', 'tags', 'assigneeId']],
    ['/todos/bulk', { ids: id, dueDate: '2027-01-01' }, ['ids', 'dueDate']],
  ]
  for (const [path, usual, fields] of forms) {
    const failed = await failures(fields, [...TEXTS, ['a', 'b']], (odd) =>
      me.post(path, { ...usual, ...odd }),
    )
    expect(failed, path).toEqual([])
  }
  const withBase = (odd) =>
    me.post(`/todos/${id}`, { ...repeat, base: JSON.stringify({ repeat: 'FREQ=MONTHLY', ...odd }) })
  expect(await failures(['repeat', 'dueDate'], TEXTS, withBase)).toEqual([])
})

test('no address makes a page fail', async () => {
  const { me } = await startApp()
  await me.add('Rake')
  const cursors = ['0_1e999', '0_1e-320', '3_-0', '-9007199254740991', '0_9e15_1'].map(
    (key) => `${key}_${UNKNOWN_ID}`,
  )
  const parts = [
    '%',
    '%00',
    '%E0%A4%A',
    '%ED%A0%80',
    '__proto__',
    '%0D%0A',
    '%E3%8C%96'.repeat(1500),
    ...cursors,
  ]
  const starts = [
    ...[
      '/',
      '/tags/',
      '/todos/',
      '/assets/',
      '/search?q=',
      '/?after=',
      '/trash?after=',
      '/tags/a?after=',
      '/?added=',
    ],
    ...[
      '/todos/preview?title=',
      '/api/todos?tag=',
      '/api/todos?parentId=',
      `/api/todos?after=${UNKNOWN_ID}_`,
    ],
  ]
  const get = (odd) => me.get(Object.entries(odd).flat().join(''))
  expect(await failures(starts, parts, get)).toEqual([])
})

test('text that a database cannot hold is stored as nearly as it can be', async () => {
  const { me } = await startApp()
  const todo = await me.add({
    title: 'a\0b\ud83c\r\nc',
    notes: '\0\udc00',
    tags: ['\ud83c\0', '..', ' #A b'],
  })
  expect(todo).toMatchObject({ title: 'ab\ufffd c', notes: '\ufffd', tags: ['\ufffd', 'a-b'] })
  expect(await reread(me, todo)).toEqual(todo)
})
