import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { startApp } from '../../support/app'
import { deviceOf } from '../../support/device'
import { addMany, longNotes } from './many'

test('a tick costs a device under 15 KB, with a huge list, long notes and 500 lists', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const repeat = { repeat: 'FREQ=DAILY', dueDate: '2026-12-16', repeatStart: '2026-12-16' }
  const special = { 0: longNotes(0), 1: { ...longNotes(1), ...repeat }, 2: longNotes(2), 2099: longNotes(3) }
  const ids = await addMany(app, 2100, (n) => special[n] ?? {})
  const subtask = await me.add({ title: 'Part', parentId: ids[2] })
  for (let n = 0; n < 10; n++)
    await Promise.all(Array.from({ length: 50 }, (_, m) => me.addList(`List ${n} ${m}`)))
  const device = await deviceOf(me).sync()
  expect(device.todos).toHaveLength(2001)

  for (const id of [ids[0], ids[1], subtask.id, ids[2099]]) {
    await me.api('POST', `/todos/${id}/complete`)
    expect((await device.sync()).bytes).toBeLessThan(15_000)
    expect(device.count('delta')).toBe(1)
  }
  const kept = (id) => device.todos.find((todo) => todo.id === id)
  expect(kept(ids[0])).toMatchObject({ ...longNotes(0), completedAt: expect.any(String) })
  expect(kept(kept(ids[1]).successorId)).toMatchObject({ ...longNotes(1), dueDate: '2026-12-17' })
  expect(kept(ids[2])).toMatchObject({ ...longNotes(2), subtasksDone: 1 })

  await me.api('PATCH', `/todos/${ids[0]}`, { listId: device.kept.account.lists[7].id })
  expect((await device.sync()).bytes).toBeLessThan(15_000)
  expect(kept(ids[0])).toMatchObject({ ...longNotes(0), listId: device.kept.account.lists[7].id })
}, 60_000)

test('a first copy and a delta come in pages, bounded by rows and by bytes', async () => {
  const app = await startApp()
  const me = await app.setUp()
  await addMany(app, 300)
  const device = await deviceOf(me).sync()
  expect(device.asked.slice(1).map(({ json }) => json.todos.length)).toEqual([250, 50])

  await addMany(app, 30, longNotes)
  for (const { asked, todos } of [await device.sync(), await deviceOf(me).sync()]) {
    expect(todos.filter(({ notes }) => notes.length === 20_000)).toHaveLength(30)
    expect(Math.max(...asked.map(({ bytes }) => bytes))).toBeLessThan(320_000)
  }
  expect(device.count('delta')).toBe(5)
})

test('the first release’s worker gets a whole list as a stream, compressed or not', async () => {
  const app = await startApp()
  const me = await app.setUp()
  const ids = await addMany(app, 30, (n) => ({ ...longNotes(n), dueDate: '2026-12-20' }))
  const [{ id, version }] = (await me.api('GET', '/offline')).json.lists
  const plain = await me.get(`/api/offline/lists/${id}`)
  expect(plain.headers['transfer-encoding']).toBe('chunked')
  expect(plain.json).toMatchObject({ version, todos: ids.map((id, n) => ({ id, ...longNotes(n) })) })
  const zipped = await me.with({ 'Accept-Encoding': 'gzip' }).get(`/api/offline/lists/${id}`)
  expect(gunzipSync(zipped.bytes).toString()).toBe(plain.text)
})
